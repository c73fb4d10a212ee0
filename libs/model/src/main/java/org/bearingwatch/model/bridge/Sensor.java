package org.bearingwatch.model.bridge;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Duration;
import org.bearingwatch.model.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A measuring channel. Boxed components are never null: one that a file leaves out takes its default.
 *
 * @param column its heading in logger files
 * @param interval the usual time between readings; learned from the data when absent
 * @param silentAfter the age of the newest reading at which it counts as silent; three intervals when absent
 * @param section temperature sensors are compared within one cross-section; those without one form their own
 * @param exposedSteel whether a member sensor sits on free-standing steel of a concrete bridge
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Sensor(
        String id,
        Measures measures,
        @Nullable String bearing,
        String column,
        Double scale,
        double offset,
        @Nullable Duration interval,
        @Nullable Duration silentAfter,
        Double deadbandMm,
        @Nullable String section,
        boolean exposedSteel) {

    public Sensor {
        column = requireNonNullElse(column, id);
        scale = requireNonNullElse(scale, 1.0);
        deadbandMm = requireNonNullElse(deadbandMm, 0.2);
    }

    public double calibrate(double raw) {
        return Numbers.tidy(scale * raw + offset);
    }
}
