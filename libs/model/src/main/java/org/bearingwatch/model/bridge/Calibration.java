package org.bearingwatch.model.bridge;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.bearingwatch.model.Numbers;

/** How a sensor's raw values become calibrated ones, over all of time. */
public record Calibration(List<Period> periods) {
    public static final Calibration NONE = new Calibration(List.of(new Period(Long.MIN_VALUE, Long.MAX_VALUE, 1, 0)));

    /** Epoch milliseconds, {@code from} inclusive and {@code until} exclusive. */
    public record Period(long from, long until, double scale, double offset) {
        public double apply(double raw) {
            return Numbers.tidy(scale * raw + offset);
        }
    }

    static Calibration of(double scale, double offset, List<Recalibration> later) {
        List<Period> periods = new ArrayList<>();
        Period open = new Period(Long.MIN_VALUE, Long.MAX_VALUE, scale, offset);
        for (Recalibration next : later) {
            long from = next.from().toEpochMilli();
            periods.add(new Period(open.from, from, open.scale, open.offset));
            open = new Period(from, Long.MAX_VALUE, requireNonNullElse(next.scale(), open.scale), next.offset());
        }
        periods.add(open);
        return periods.equals(NONE.periods) ? NONE : new Calibration(List.copyOf(periods));
    }

    public Period at(long epochMillis) {
        int index = periods.size() - 1;
        while (epochMillis < periods.get(index).from) {
            index--;
        }
        return periods.get(index);
    }

    public double apply(long epochMillis, double raw) {
        return at(epochMillis).apply(raw);
    }
}
