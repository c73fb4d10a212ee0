package org.bearingwatch.console.api;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.bearingwatch.model.diagnosis.Projection;
import org.bearingwatch.model.diagnosis.ThermalFit;
import org.jspecify.annotations.Nullable;

/**
 * A bearing's hourly positions beside its temperature and its fit: what its page plots.
 *
 * @param markedHours hours left out because the position, or every temperature, holds a marked reading
 * @param line the fit from the cold to the hot design temperature; empty without a projection
 */
public record Behaviour(
        Instant from,
        Instant to,
        int markedHours,
        @Nullable ThermalFit fit,
        @Nullable Projection projection,
        List<LinePoint> line,
        List<Hour> hours) {
    /** The longest that a lag filter takes to settle. */
    static final int LEAD_IN_HOURS = 48;

    private static final int LINE_STEPS = 40;

    /**
     * @param time the start of the hour
     * @param temperatureC effective with a fit, else as measured; null in a gap, and while the filters settle after one
     * @param residualMm measured minus fit
     */
    public record Hour(
            Instant time,
            double positionMm,
            @Nullable Double temperatureC,
            @Nullable Double residualMm) {}

    /** @param positionMm without creep to come */
    public record LinePoint(double temperatureC, double positionMm, double bandMm) {}

    /** All series cover the same hours, of which the first {@link #LEAD_IN_HOURS} only feed the filters. */
    static Behaviour of(
            HourlyMeans positions,
            List<HourlyMeans> temperatures,
            @Nullable ThermalFit fit,
            @Nullable Projection projection) {
        double[] measured = HourlyMeans.combine(temperatures, positions.hours());
        double[] effective = fit == null ? measured : fit.response().apply(measured);
        List<Hour> hours = new ArrayList<>();
        int marked = 0;
        for (int hour = LEAD_IN_HOURS; hour < positions.hours(); hour++) {
            double position = positions.at(hour);
            double temperature = effective[hour];
            if (positions.isMarked(hour)
                    || (!Double.isNaN(position) && Double.isNaN(measured[hour]) && allMarked(temperatures, hour))) {
                marked++;
            } else if (!Double.isNaN(position)) {
                boolean paired = !Double.isNaN(temperature);
                hours.add(new Hour(
                        positions.time(hour),
                        round(position),
                        paired ? round(temperature) : null,
                        paired && fit != null ? round(position - fit.positionAt(temperature)) : null));
            }
        }
        return new Behaviour(
                positions.time(LEAD_IN_HOURS),
                positions.time(positions.hours()),
                marked,
                fit,
                projection,
                fit == null || projection == null ? List.of() : line(fit, projection),
                hours);
    }

    private static boolean allMarked(List<HourlyMeans> sensors, int hour) {
        return !sensors.isEmpty() && sensors.stream().allMatch(sensor -> sensor.isMarked(hour));
    }

    /** The band has the shape of the fit's standard deviation, and meets the monitor's own figure at the cold end. */
    private static List<LinePoint> line(ThermalFit fit, Projection projection) {
        DoubleUnaryOperator deviation =
                at -> Math.hypot(fit.scatterMm(), fit.slopeUncertaintyMmPerK() * (at - fit.temperatureC()));
        double cold = projection.cold().temperatureC();
        double hot = projection.hot().temperatureC();
        double atCold = deviation.applyAsDouble(cold);
        double factor = atCold == 0 ? 0 : projection.cold().bandMm() / atCold;
        return IntStream.rangeClosed(0, LINE_STEPS)
                .mapToDouble(step -> cold + (hot - cold) * step / LINE_STEPS)
                .mapToObj(at -> new LinePoint(
                        round(at), round(fit.positionAt(at)), round(factor * deviation.applyAsDouble(at))))
                .toList();
    }

    private static double round(double value) {
        return Math.rint(value * 1000) / 1000 + 0.0;
    }
}
