package org.bearingwatch.cli.check;

import static org.bearingwatch.model.Numbers.plain;
import static org.bearingwatch.model.Numbers.signed;

import java.util.ArrayList;
import java.util.List;
import org.bearingwatch.cli.Terminal;
import org.bearingwatch.model.diagnosis.Diagnosis;
import org.bearingwatch.model.diagnosis.Drift;
import org.bearingwatch.model.diagnosis.ModelState;
import org.bearingwatch.model.diagnosis.Projection;
import org.bearingwatch.model.diagnosis.TemperatureSource;
import org.bearingwatch.model.diagnosis.ThermalFit;
import org.bearingwatch.model.diagnosis.Wear;
import org.jspecify.annotations.Nullable;

/** What has been learned about one bearing, as rows of a label and its words. */
final class DiagnosisText {
    private static final int LONGEST_OUTLOOK_YEARS = 100;

    private final List<List<String>> rows = new ArrayList<>();

    private DiagnosisText() {}

    static String state(Diagnosis diagnosis) {
        return switch (diagnosis.state()) {
            case NOT_MODELLED -> "no thermal model, as it should not move";
            case NO_TEMPERATURE -> "not judged: there is no temperature to go with its readings";
            case LEARNING -> "not judged: still learning";
            case NARROW_RANGE -> "not judged: the temperature range is too narrow so far";
            case READY ->
                diagnosis.movesTooLittle()
                        ? "moves clearly less than α·L, so the projection may fall short"
                        : "follows the temperature";
            case SEIZED -> "SEIZED";
            case SENSOR_FAULT -> "not judged: sensor " + diagnosis.sensor() + " is faulty";
        };
    }

    static List<List<String>> rows(Diagnosis diagnosis) {
        DiagnosisText text = new DiagnosisText();
        text.fit(diagnosis);
        Projection projection = diagnosis.projection();
        if (projection != null) {
            text.end("cold", projection.cold(), projection.creepToComeMm());
            text.end("hot", projection.hot(), 0);
        }
        if (diagnosis.shiftMm() != 0) {
            text.row("shift", signed(tenth(diagnosis.shiftMm())) + " mm in lasting steps");
        }
        text.drift(diagnosis.drift());
        text.wear("travel", diagnosis.slide());
        text.wear("seal path", diagnosis.seal());
        return text.rows;
    }

    private void fit(Diagnosis diagnosis) {
        String nominal = "α·L is " + plain(diagnosis.nominalSlopeMmPerK()) + " mm/K";
        ThermalFit fit = diagnosis.fit();
        if (fit != null) {
            row(
                    "slope",
                    "%s ± %s mm/K; %s"
                            .formatted(
                                    plain(fit.slopeMmPerK()),
                                    plain(Math.ceil(fit.slopeUncertaintyMmPerK() * 100) / 100),
                                    nominal));
            row(
                    "fit",
                    "lag %s h, scatter %s mm, from %s days of data"
                            .formatted(
                                    plain(fit.response().lagHours(), 1),
                                    plain(fit.scatterMm()),
                                    plain(fit.learnedDays(), 0)));
        } else if (diagnosis.state() != ModelState.NOT_MODELLED) {
            row("slope", "not known; " + nominal);
        }
        if (diagnosis.temperatureSource() == TemperatureSource.AIR) {
            row("basis", "air temperature, a weaker fallback: bands are wider and findings come later");
        }
    }

    private void end(String label, Projection.End end, double creepMm) {
        Double runsOut = end.runsOutAtC();
        row(
                label,
                "%s ± %s mm at %s °C"
                                .formatted(
                                        signed(Math.rint(end.positionMm())),
                                        plain(Math.ceil(end.bandMm())),
                                        signed(end.temperatureC()))
                        + (creepMm < 0.5 ? "" : ", with " + plain(creepMm, 0) + " mm of creep and shrinkage to come")
                        + (runsOut == null ? "" : "; travel runs out at about " + signed(Math.rint(runsOut)) + " °C"));
    }

    private void drift(@Nullable Drift drift) {
        if (drift != null) {
            Double years = drift.yearsToCapacity();
            String outlook = years == null ? "" : "; reserve at the design temperature " + left(years);
            row("drift", signed(Math.rint(drift.mmPerYear())) + " mm a year" + outlook);
        }
    }

    private void wear(String label, @Nullable Wear wear) {
        if (wear != null) {
            row(
                    label,
                    "at least " + plain(wear.pathM()) + " m"
                            + (wear.allowedM() == null ? "" : " of " + plain(wear.allowedM()) + " m")
                            + (wear.metresPerYear() == null
                                    ? "; a yearly rate needs a week of sound readings"
                                    : ", " + plain(wear.metresPerYear(), 1) + " m a year")
                            + (wear.yearsLeft() == null ? "" : "; " + left(wear.yearsLeft())));
        }
    }

    private static String left(double years) {
        if (years <= 0) {
            return "used up";
        }
        if (years > LONGEST_OUTLOOK_YEARS) {
            return "lasts over " + LONGEST_OUTLOOK_YEARS + " years at this rate";
        }
        return "lasts " + (years < 2 ? Terminal.count((long) (years * 365.25), "day") : plain(years, 1) + " years")
                + " at this rate";
    }

    private static double tenth(double value) {
        return Math.rint(value * 10) / 10;
    }

    private void row(String label, String words) {
        rows.add(List.of("  " + label, words));
    }
}
