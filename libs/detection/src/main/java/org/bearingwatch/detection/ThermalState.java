package org.bearingwatch.detection;

import static org.bearingwatch.detection.HourlySeries.HOUR_MS;

import org.bearingwatch.model.diagnosis.ThermalFit;
import org.jspecify.annotations.Nullable;

/** What is remembered of one displacement sensor's relation to temperature. Hours are epoch hours. */
@StoredFields
final class ThermalState {
    /** Names the temperature source. What was learned with others is void. */
    String basis = "";

    HourlySeries positions = new HourlySeries();
    Baseline baseline = new Baseline();

    /** The end of the last window that was judged against temperature, and against the twins. */
    long judgedUpTo;

    long comparedUpTo;
    int stillDays;

    /** The baseline has taken in, or passed over, everything before this. */
    long learnedUpTo;

    /** Nothing before the last reset is looked at. */
    long resetAt;

    /** Nothing before the last fault is learned from or taken as a reference. */
    long trustedFrom;

    Shifts shifts = new Shifts();

    @Nullable
    ThermalFit fit;

    @Nullable
    Double driftMmPerYear;

    /** Brings the positions, the steps and the weekly levels in line with the sensor's corrected calibration. */
    void correct(Correction correction, long longestGap) {
        positions.correct(correction, longestGap);
        Shifts before = shifts.copy();
        shifts.correct(correction);
        long week = Window.WEEK * HOUR_MS;
        baseline.levels.removeIf(level -> !correction
                .edgesWithin(level.hour() * HOUR_MS - week, level.hour() * HOUR_MS + week)
                .isEmpty());
        baseline.levels.replaceAll(level -> {
            long time = level.hour() * HOUR_MS;
            double position = correction.apply(time, level.position() + before.totalBefore(time));
            return new MeanPosition(level.hour(), position - shifts.totalBefore(time), level.temperature());
        });
        if (fit != null) {
            long asOf = fit.asOf().toEpochMilli();
            boolean plain = correction.factor(asOf) == 1
                    && correction.edgesWithin(asOf - 2 * week, asOf).isEmpty();
            fit = plain ? fit.movedBy(correction.apply(asOf, fit.positionMm()) - fit.positionMm()) : null;
        }
    }
}
