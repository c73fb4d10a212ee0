package org.bearingwatch.model.bridge;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Duration;
import java.util.List;
import org.bearingwatch.model.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A measuring channel. Boxed components are never null: one that a file leaves out takes its default.
 *
 * @param column its heading in logger files
 * @param rawUnit what its calibration expects; a file that states another unit is converted to it
 * @param calibrations those that replaced {@code scale} and {@code offset}, oldest first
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
        @Nullable String rawUnit,
        Double scale,
        double offset,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Recalibration> calibrations,
        @Nullable Duration interval,
        @Nullable Duration silentAfter,
        Double deadbandMm,
        @Nullable String section,
        boolean exposedSteel) {

    public Sensor {
        column = requireNonNullElse(column, id);
        scale = requireNonNullElse(scale, 1.0);
        calibrations = List.copyOf(requireNonNullElse(calibrations, List.of()));
        deadbandMm = requireNonNullElse(deadbandMm, 0.2);
    }

    /** Built anew at each call. */
    public Calibration calibration() {
        return Calibration.of(scale, offset, calibrations);
    }

    public double calibrate(long epochMillis, double raw) {
        return calibrations.isEmpty()
                ? Numbers.tidy(scale * raw + offset)
                : calibration().apply(epochMillis, raw);
    }
}
