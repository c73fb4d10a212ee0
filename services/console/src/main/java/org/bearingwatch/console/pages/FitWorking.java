package org.bearingwatch.console.pages;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.bearingwatch.model.Numbers;
import org.bearingwatch.model.diagnosis.Diagnosis;
import org.bearingwatch.model.diagnosis.LagResponse;
import org.bearingwatch.model.diagnosis.Projection;
import org.bearingwatch.model.diagnosis.ThermalFit;

/** A fit and its projection as formulas with the numbers put in, so that an engineer can redo them by hand. */
final class FitWorking {
    private FitWorking() {}

    static List<Fact> of(Diagnosis diagnosis, ZoneId zone) {
        ThermalFit fit = diagnosis.fit();
        if (fit == null) {
            return List.of();
        }
        List<Fact> steps = new ArrayList<>();
        steps.add(new Fact(
                "Position",
                "u = " + line(fit, "T") + " mm",
                "Through the mean position and temperature of at most two weeks up to %s. The slope rests on %s of sensor %s."
                        .formatted(Words.time(fit.asOf(), zone), Words.days(fit.learnedDays()), diagnosis.sensor())));
        steps.add(new Fact(
                "Effective temperature",
                "T = " + effective(fit.response()),
                "θ is the hourly mean of %s. Smoothing is exponential, with that time constant. The night low is the lowest θ of the last 24 h."
                        .formatted(String.join(", ", diagnosis.temperatureSensors()))));
        Projection projection = diagnosis.projection();
        if (projection != null) {
            end(steps, fit, projection.cold(), projection.creepToComeMm());
            end(steps, fit, projection.hot(), 0);
        }
        return steps;
    }

    private static void end(List<Fact> steps, ThermalFit fit, Projection.End end, double creepMm) {
        String at = Words.quantity(end.temperatureC(), "°C");
        double distanceK = Math.abs(end.temperatureC() - fit.temperatureC());
        double deviation = Math.hypot(fit.scatterMm(), fit.slopeUncertaintyMmPerK() * distanceK);
        steps.add(new Fact(
                "At " + at,
                "u = %s%s = %s"
                        .formatted(
                                line(fit, Numbers.plain(end.temperatureC())),
                                creepMm == 0 ? "" : term(-creepMm, 2),
                                Words.millimetres(end.positionMm())),
                (creepMm == 0 ? "" : "The last term is creep and shrinkage to come. ")
                        + (end.runsOutAtC() == null
                                ? ""
                                : "This line meets the capacity at "
                                        + Words.quantity(Words.tenth(end.runsOutAtC()), "°C") + ".")));
        if (deviation > 0) {
            steps.add(new Fact(
                    "Band at " + at,
                    "%s × √(%s² + (%s × %s)²) = %s mm"
                            .formatted(
                                    Numbers.plain(end.bandMm() / deviation),
                                    Numbers.plain(fit.scatterMm(), 3),
                                    Numbers.plain(fit.slopeUncertaintyMmPerK(), 4),
                                    Numbers.plain(distanceK),
                                    Numbers.plain(end.bandMm(), 1)),
                    "The scatter, and the slope’s uncertainty over the distance from the mean temperature."));
        }
    }

    private static String line(ThermalFit fit, String temperature) {
        return "%s%s × (%s%s)"
                .formatted(
                        Numbers.plain(fit.positionMm()),
                        term(fit.slopeMmPerK(), 4),
                        temperature,
                        term(-fit.temperatureC(), 3));
    }

    private static String effective(LagResponse response) {
        String sum = response.terms().stream()
                        .map(term -> term(term.weight(), 3) + " × " + filtered(term))
                        .collect(Collectors.joining())
                + term(response.offsetK(), 2) + " K";
        return sum.replaceFirst("^ (\\+ )?", "");
    }

    private static String filtered(LagResponse.Term term) {
        return switch (term.filter()) {
            case DELAY -> term.hours() == 0 ? "θ" : "(θ " + term.hours() + " h ago)";
            case SMOOTHING -> "(θ smoothed over " + term.hours() + " h)";
            case NIGHT -> "(night low smoothed over " + term.hours() + " h)";
        };
    }

    /** A summand with its operator. */
    private static String term(double value, int decimals) {
        return (value < 0 ? " − " : " + ") + Numbers.plain(Math.abs(value), decimals);
    }
}
