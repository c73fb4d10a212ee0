package org.bearingwatch.detection;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lasting steps of a bearing since its baseline was reset. */
@StoredFields
final class Shifts {
    private static final int KEPT = 16;

    /** How far a step's estimated onset can be from its true one. */
    private static final long NEAR_MS = 12 * HourlySeries.HOUR_MS;

    private final List<Shift> steps = new ArrayList<>();

    /** @param allowedMm what scatter and temperature could have explained */
    record Shift(long onset, double sizeMm, double allowedMm) {
        List<Long> edgesOf(Correction correction) {
            return correction.edgesWithin(onset - NEAR_MS, onset + NEAR_MS);
        }
    }

    void add(Shift shift) {
        steps.add(shift);
        if (steps.size() > KEPT) {
            Shift oldest = steps.remove(0);
            Shift next = steps.get(0);
            steps.set(0, new Shift(next.onset, oldest.sizeMm + next.sizeMm, next.allowedMm));
        }
    }

    double totalMm() {
        return totalBefore(Long.MAX_VALUE);
    }

    double totalBefore(long time) {
        return steps.stream()
                .filter(step -> step.onset < time)
                .mapToDouble(Shift::sizeMm)
                .sum();
    }

    @Nullable
    Shift latest() {
        return steps.isEmpty() ? null : steps.get(steps.size() - 1);
    }

    Shifts copy() {
        Shifts copy = new Shifts();
        copy.steps.addAll(steps);
        return copy;
    }

    /** A step at a change of calibration keeps only what the new calibration does not explain. */
    void correct(Correction correction) {
        steps.replaceAll(step -> new Shift(
                step.onset,
                step.sizeMm * correction.factor(step.onset)
                        + step.edgesOf(correction).stream()
                                .mapToDouble(correction::jumpAt)
                                .sum(),
                step.allowedMm));
        steps.removeIf(step -> Double.isNaN(step.sizeMm) || Math.abs(step.sizeMm) <= step.allowedMm);
    }

    /** Drops the steps that a jump in a thermometer's readings explains. */
    void correctTemperature(Correction correction, double slopeMmPerK) {
        steps.removeIf(step -> step.edgesOf(correction).stream()
                .map(correction::jumpAt)
                .anyMatch(jumpK ->
                        jumpK.isNaN() || Math.abs(step.sizeMm) <= slopeMmPerK * Math.abs(jumpK) + step.allowedMm));
    }
}
