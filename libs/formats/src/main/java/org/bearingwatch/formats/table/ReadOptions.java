package org.bearingwatch.formats.table;

import java.time.ZoneId;
import org.bearingwatch.model.Labelled;
import org.jspecify.annotations.Nullable;

/**
 * What a file cannot say itself. Each is null unless someone has chosen.
 *
 * @param timeColumn its heading
 * @param timeZone in place of the bridge's, for times that carry none
 */
public record ReadOptions(
        @Nullable DateOrder dateOrder,
        @Nullable DecimalMark decimal,
        @Nullable String timeColumn,
        @Nullable ZoneId timeZone) {

    public static final ReadOptions NONE = new ReadOptions(null, null, null, null);

    public enum DateOrder implements Labelled {
        DAY_FIRST,
        MONTH_FIRST,
        /** Matters only where the year has two digits. */
        YEAR_FIRST
    }

    public enum DecimalMark implements Labelled {
        POINT,
        COMMA
    }

    /** The command line's name for it is {@code --} and the label. */
    public enum Option implements Labelled {
        DATE_ORDER,
        DECIMAL,
        TIME_COLUMN,
        TIME_ZONE
    }
}
