package org.bearingwatch.model.diagnosis;

import java.time.Instant;

/**
 * A bearing's position as a line: {@code positionMm + slopeMmPerK × (effective temperature − temperatureC)}.
 *
 * @param slopeMmPerK the long-run slope
 * @param slopeUncertaintyMmPerK about one standard deviation
 * @param positionMm the mean position of the two weeks up to {@code asOf}, brought up to date if it drifts; {@code temperatureC} is their mean
 *     effective temperature
 * @param scatterMm the standard deviation of hourly positions about the fit, within a week
 * @param learnedDays how much data the fit rests on
 */
public record ThermalFit(
        double slopeMmPerK,
        double slopeUncertaintyMmPerK,
        double positionMm,
        double temperatureC,
        Instant asOf,
        double scatterMm,
        double learnedDays,
        LagResponse response) {

    public ThermalFit movedBy(double millimetres) {
        return new ThermalFit(
                slopeMmPerK,
                slopeUncertaintyMmPerK,
                positionMm + millimetres,
                temperatureC,
                asOf,
                scatterMm,
                learnedDays,
                response);
    }

    public double positionAt(double effectiveTemperatureC) {
        return positionMm + slopeMmPerK * (effectiveTemperatureC - temperatureC);
    }
}
