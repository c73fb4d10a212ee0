package org.bearingwatch.model.diagnosis;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What has been learned about one bearing.
 *
 * @param sensor the displacement sensor that it rests on
 * @param nominalSlopeMmPerK α · L
 * @param fit while seized, the last fit from before; if it never moved, what little it does
 * @param shiftMm the sum of lasting steps since the baseline began
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Diagnosis(
        String bearing,
        ModelState state,
        @Nullable String sensor,
        @Nullable TemperatureSource temperatureSource,
        List<String> temperatureSensors,
        double nominalSlopeMmPerK,
        @Nullable ThermalFit fit,
        @Nullable Projection projection,
        double shiftMm,
        @Nullable Drift drift,
        @Nullable Wear slide,
        @Nullable Wear seal) {

    /** Whether it clearly moves less than three quarters of α · L, so that its projection may fall short. */
    public boolean movesTooLittle() {
        return fit != null && fit.slopeMmPerK() + fit.slopeUncertaintyMmPerK() < 0.75 * nominalSlopeMmPerK;
    }
}
