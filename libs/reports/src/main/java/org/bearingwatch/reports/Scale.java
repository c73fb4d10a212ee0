package org.bearingwatch.reports;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bearingwatch.model.Numbers;
import org.bearingwatch.model.Range;

/** An axis with round ticks, and a little room beyond the values. */
record Scale(Range shown, double step) {
    static Scale around(Range values, int ticks) {
        double least = values.span() > 0 ? values.span() / ticks : 1;
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        double step = DoubleStream.of(1, 2, 5)
                        .filter(factor -> factor * power >= least)
                        .findFirst()
                        .orElse(10)
                * power;
        return new Scale(
                new Range(Math.floor(values.min() / step - 0.05) * step, Math.ceil(values.max() / step + 0.05) * step),
                step);
    }

    List<Double> ticks() {
        return IntStream.rangeClosed(0, (int) Math.round(shown.span() / step))
                .mapToObj(tick -> Numbers.tidy(shown.min() + tick * step))
                .toList();
    }

    /** From the left. */
    long x(double value) {
        return Math.round((value - shown.min()) * Drawing.SIZE / shown.span());
    }

    /** From the top. */
    long y(double value) {
        return Math.round((shown.max() - value) * Drawing.SIZE / shown.span());
    }
}
