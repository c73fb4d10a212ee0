package org.bearingwatch.detection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.bearingwatch.model.diagnosis.LagResponse;
import org.bearingwatch.model.diagnosis.LagResponse.Term;

/** How a bearing moves when it is well, learned week by week. */
@StoredFields
final class Baseline {
    /** Two weeks, less the two days in which the filters settle. */
    private static final int HOURS_TO_LEARN = 12 * Window.DAY;

    private static final double LEAST_RANGE_K = 4;
    private static final double KEPT_EACH_WEEK = 0.99;
    private static final double SLUGGISH_SHARE = 0.7;
    private static final double NOMINAL_WEIGHT = 200;
    private static final int LEVELS_KEPT = 160;
    private static final int SCATTERS_KEPT = 12;

    private final LeastSquares sums = new LeastSquares(WeekSample.TERMS.size());
    private final List<Scatter> scatters = new ArrayList<>();

    /** One a week, with known steps taken out. */
    final MeanPositions levels = new MeanPositions();

    LagResponse response = new LagResponse(List.of(), 0);

    /** From the movement within weeks, mm/K. */
    double slope;

    int hours;
    double widestRangeK;

    /**
     * Standard deviations within one week.
     *
     * @param hourly of the residual, mm
     * @param lasting of the residual without sensor noise, mm
     * @param daily of the residual's daily medians, mm
     * @param temperature of the effective temperature, K; {@code dailyTemperature} of its daily medians
     * @param stiction of the largest demand that friction held the bearing against, mm
     */
    record Scatter(
            double hourly,
            double lasting,
            double daily,
            double temperature,
            double dailyTemperature,
            double stiction) {}

    /**
     * Learns from the hours between two indices, in weeks.
     *
     * @param nominalSlope α · L
     * @param shiftMm the steps that the bearing has made before
     */
    void learn(Window window, int from, int to, double nominalSlope, double shiftMm) {
        double[][] filtered = WeekSample.filter(window);
        int parts = Math.max(1, Math.round((float) (to - from) / Window.WEEK));
        IntUnaryOperator edge = part -> from + (to - from) * part / parts;
        List<Integer> learned = new ArrayList<>();
        for (int part = 0; part < parts; part++) {
            WeekSample week = new WeekSample(window, filtered, edge.applyAsInt(part), edge.applyAsInt(part + 1));
            if (week.hours() >= WeekSample.LEAST_HOURS
                    && !isSluggish(window, edge.applyAsInt(part), edge.applyAsInt(part + 1), nominalSlope)) {
                // A disturbed week counts for little. The floor keeps a calm one from counting for everything.
                double variance = week.weighOutliers() + Math.pow(0.2 + 0.3 * nominalSlope, 2);
                sums.blend(KEPT_EACH_WEEK, week.sums(), 1 / variance);
                hours += week.hours();
                learned.add(part);
            }
        }
        if (learned.isEmpty()) {
            return;
        }
        fit(nominalSlope);
        double[] effective = Stats.where(response.apply(window.temperature()), window.position());
        widestRangeK = Math.max(widestRangeK, Stats.range(window.smoothedTemperature(3), from, to));
        for (int part : learned) {
            describeWeek(window, effective, edge.applyAsInt(part), edge.applyAsInt(part + 1), shiftMm);
        }
    }

    /** A week that clearly fell short is not learned, or a seizure that came slowly would become the norm. */
    private boolean isSluggish(Window window, int from, int to, double nominalSlope) {
        if (scatters.size() < 2) {
            return false;
        }
        double[] effective = Stats.where(response.apply(window.temperature()), window.position());
        double demanded = Math.min(slope, nominalSlope) * Stats.deviation(effective, from, to);
        return demanded > 2 * usual(Scatter::lasting)
                && Stats.movement(window.position(), from, to) < SLUGGISH_SHARE * demanded;
    }

    /**
     * α · L counts as a little evidence of its own, which matters while the data cannot tell slope from lag. It must not
     * make a bearing that hardly moves look better.
     */
    private void fit(double nominalSlope) {
        double[] coefficients = sums.solve();
        if (Arrays.stream(coefficients).sum() > Mobility.MOVING_SHARE * nominalSlope) {
            LeastSquares evidence = new LeastSquares(coefficients.length);
            double[] steadyKelvin = new double[coefficients.length];
            Arrays.fill(steadyKelvin, 1);
            evidence.add(steadyKelvin, nominalSlope, NOMINAL_WEIGHT / (nominalSlope * nominalSlope));
            evidence.blend(1, sums, 1);
            coefficients = evidence.solve();
        }
        slope = Arrays.stream(coefficients).sum();
        List<Term> terms = new ArrayList<>();
        for (int index = 0; index < coefficients.length; index++) {
            Term term = WeekSample.TERMS.get(index);
            if (coefficients[index] > 0) {
                terms.add(new Term(term.filter(), term.hours(), coefficients[index] / slope));
            }
        }
        response = new LagResponse(terms.isEmpty() ? List.of(WeekSample.TERMS.get(0)) : terms, 0);
    }

    private void describeWeek(Window window, double[] effective, int from, int to, double shiftMm) {
        double[] residual = Stats.plus(window.position(), -slope, effective);
        scatters.add(new Scatter(
                Stats.deviation(residual, from, to),
                Stats.movement(residual, from, to),
                dailyScatter(residual, from, to),
                Stats.deviation(effective, from, to),
                dailyScatter(effective, from, to),
                Mobility.stiction(window.position(), effective, slope, from, to)));
        MeanPosition level = window.level(from, to, response.lagHours());
        if (level.isKnown()) {
            levels.add(level.movedBy(-shiftMm));
        }
        scatters.subList(0, Math.max(0, scatters.size() - SCATTERS_KEPT)).clear();
        levels.subList(0, Math.max(0, levels.size() - LEVELS_KEPT)).clear();
    }

    static double dailyScatter(double[] residual, int from, int to) {
        double[] medians = new double[Math.max(0, to - from) / Window.DAY];
        Arrays.setAll(medians, day -> Stats.median(residual, to - (day + 1) * Window.DAY, to - day * Window.DAY));
        return Stats.count(medians, 0, medians.length) < 2 ? 0 : Stats.deviation(medians, 0, medians.length);
    }

    /** What three of the last twelve weeks in four stayed under. */
    double usual(ToDoubleFunction<Scatter> measure) {
        return Stats.quantile(scatters.stream().mapToDouble(measure).toArray(), 0, scatters.size(), 0.75);
    }

    double greatestStiction() {
        return scatters.stream().mapToDouble(Scatter::stiction).max().orElse(0);
    }

    boolean hasEnoughHours() {
        return hours >= HOURS_TO_LEARN;
    }

    boolean hasEnoughRange() {
        return widestRangeK >= LEAST_RANGE_K;
    }

    boolean isReady() {
        return hasEnoughHours() && hasEnoughRange();
    }
}
