package org.bearingwatch.loadtests.detection;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.Numbers;
import org.bearingwatch.model.alert.Finding;
import org.jspecify.annotations.Nullable;

/** The evaluation's result, as a table and then one line of JSON. */
final class Report {
    private final List<Trial> trials;
    private final int days;
    private final long seed;

    /** Shares are in per cent, delays in days. A median delay is absent if half the faults were never found. */
    record Detection(
            String fault,
            String sites,
            int trials,
            double deadlineDays,
            double inTime,
            double found,
            @Nullable Double medianDelay,
            double baselineInTime,
            @Nullable Double baselineMedianDelay) {}

    record Result(
            long seed,
            int sites,
            double bearingYears,
            List<Detection> detection,
            double falseStructuralPerTenYears,
            double falseSensorPerTenYears,
            double baselineFalsePerTenYears,
            double medianSlopeErrorPercent,
            double slopeWithinBandPercent) {}

    Report(List<Trial> trials, int days, long seed) {
        this.trials = trials;
        this.days = days;
        this.seed = seed;
    }

    Result result() {
        List<Trial> healthy = of(Fault.Kind.NONE, trial -> true);
        // Twins move together, so only one of them is counted, in the years and in the alarms.
        double years = healthy.size() * (days - Trial.LEARNING_DAYS - Site.OUTAGE_DAYS) / 365.25;
        List<Detection> detection = new ArrayList<>();
        for (Fault.Kind kind : List.of(Fault.Kind.SEIZURE, Fault.Kind.STEP)) {
            int deadline = kind == Fault.Kind.SEIZURE ? 5 : 3;
            detection.add(detection(kind, deadline, "in scope", Trial::inScope));
            detection.add(detection(
                    kind, deadline, "short concrete", trial -> trial.site().slope() == 0.5));
            detection.add(detection(kind, deadline, "out of scope", trial -> !trial.inScope()));
        }
        detection.add(detection(Fault.Kind.DEAD_SENSOR, 5, "in scope", Trial::inScope));
        detection.add(detection(Fault.Kind.DRIFT, 180, "in scope", Trial::inScope));
        return new Result(
                seed,
                healthy.size(),
                rounded(years),
                detection,
                rounded(10 * count(healthy, Trial::structural, finding -> true) / years),
                rounded(10
                        * count(
                                healthy,
                                Trial::otherFindings,
                                finding -> finding.kind().concernsSensor())
                        / years),
                rounded(10 * healthy.stream().mapToInt(Trial::baselineAlarms).sum() / years),
                requireNonNull(median(
                        healthy,
                        trial -> 100 * Math.abs(trial.slope() / trial.site().slope() - 1))),
                percent(
                        healthy,
                        trial -> Math.abs(trial.slope() - trial.site().slope()) <= 2 * trial.slopeUncertainty()));
    }

    private static double count(
            List<Trial> trials, Function<Trial, List<Finding>> findings, Predicate<Finding> counts) {
        return (double) trials.stream()
                .flatMap(trial -> findings.apply(trial).stream())
                .filter(finding -> !finding.subject().equals("B2") && counts.test(finding))
                .count();
    }

    private Detection detection(Fault.Kind kind, int deadline, String sites, Predicate<Trial> filter) {
        List<Trial> group = of(kind, filter);
        return new Detection(
                kind.label(),
                sites,
                group.size(),
                deadline,
                percent(group, trial -> trial.delayDays() <= deadline),
                percent(group, trial -> Double.isFinite(trial.delayDays())),
                median(group, Trial::delayDays),
                percent(group, trial -> trial.baselineDelayDays() <= deadline),
                median(group, Trial::baselineDelayDays));
    }

    private List<Trial> of(Fault.Kind kind, Predicate<Trial> filter) {
        return trials.stream()
                .filter(trial -> trial.fault().kind() == kind)
                .filter(filter)
                .toList();
    }

    private static double percent(List<Trial> group, Predicate<Trial> test) {
        return rounded(100 * (double) group.stream().filter(test).count() / Math.max(1, group.size()));
    }

    private static @Nullable Double median(List<Trial> group, ToDoubleFunction<Trial> measure) {
        double median = group.stream()
                .mapToDouble(measure)
                .sorted()
                .skip(group.size() / 2)
                .findFirst()
                .orElse(Double.NaN);
        return Double.isFinite(median) ? rounded(median) : null;
    }

    private static double rounded(double value) {
        return Math.rint(value * 100) / 100;
    }

    void print(PrintWriter out) throws IOException {
        Result result = result();
        out.printf(
                Locale.ROOT,
                "%d simulated sites, seed %d, %.0f healthy bearing-years%n%n",
                result.sites(),
                seed,
                result.bearingYears());
        out.printf("%-46s %-32s %s%n", "", "Bearingwatch", "fixed thresholds");
        String columns = "%-12s %-15s %6s %10s %8s %7s %15s %8s %15s%n";
        out.printf(
                columns,
                "fault",
                "sites",
                "trials",
                "deadline",
                "in time",
                "found",
                "median delay",
                "in time",
                "median delay");
        for (Detection row : result.detection()) {
            out.printf(
                    columns,
                    row.fault(),
                    row.sites(),
                    row.trials(),
                    days(row.deadlineDays()),
                    Numbers.plain(row.inTime(), 1) + " %",
                    Numbers.plain(row.found(), 1) + " %",
                    days(row.medianDelay()),
                    Numbers.plain(row.baselineInTime(), 1) + " %",
                    days(row.baselineMedianDelay()));
        }
        out.printf(
                "%nFalse warnings in ten bearing-years: %s structural and %s about sensors; fixed thresholds %s%n",
                result.falseStructuralPerTenYears(),
                result.falseSensorPerTenYears(),
                result.baselineFalsePerTenYears());
        out.printf(
                "Slope: median error %s %%; the true one is within two standard deviations at %s %% of sites%n%n",
                result.medianSlopeErrorPercent(), result.slopeWithinBandPercent());
        out.println(Json.mapper().writeValueAsString(result));
    }

    private static String days(@Nullable Double days) {
        return days == null ? "never" : Numbers.plain(days, 1) + " d";
    }
}
