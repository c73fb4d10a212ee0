package org.bearingwatch.model.wording;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.bearingwatch.model.report.Text;

/** Local times, always with their offset. */
public final class Times {
    private static final DateTimeFormatter ENGLISH = DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm O", Locale.ENGLISH);
    private static final DateTimeFormatter GERMAN = DateTimeFormatter.ofPattern("dd.MM.uuuu, HH:mm O", Locale.ENGLISH);

    private Times() {}

    /** For example {@code 15 Jan 2025, 10:50 UTC+1}. */
    public static Text of(Instant time, ZoneId zone) {
        ZonedDateTime local = time.atZone(zone);
        return new Text(
                ENGLISH.format(local).replace("GMT", "UTC"),
                GERMAN.format(local).replace("GMT", "UTC"));
    }
}
