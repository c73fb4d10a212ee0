package org.bearingwatch.console.pages;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.bearingwatch.model.diagnosis.Diagnosis;
import org.bearingwatch.model.diagnosis.LagResponse;
import org.bearingwatch.model.diagnosis.Projection;
import org.bearingwatch.model.diagnosis.ThermalFit;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.wording.Quantities;
import org.bearingwatch.model.wording.Times;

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
                new Text("Position", "Stellung"),
                Text.formula("u = %s mm", line(fit, Text.same("T"))),
                Text.of(
                        "Through the mean position and temperature of at most two weeks up to %s. The slope rests on %s of sensor %s.",
                        "Durch die mittlere Stellung und Temperatur von höchstens zwei Wochen bis %s. Grundlage der Steigung: %s von Sensor %s.",
                        Times.of(fit.asOf(), zone),
                        Words.days(fit.learnedDays()),
                        String.valueOf(diagnosis.sensor()))));
        steps.add(new Fact(
                new Text("Effective temperature", "Wirksame Temperatur"),
                Text.formula("T = %s", effective(fit.response())),
                Text.of(
                        "θ is the hourly mean of %s. Smoothing is exponential, with that time constant. The night low is the lowest θ of the last 24 h.",
                        "θ ist das Stundenmittel von %s. Geglättet wird exponentiell mit dieser Zeitkonstante. Das Nachttief ist das kleinste θ der letzten 24 h.",
                        String.join(", ", diagnosis.temperatureSensors()))));
        Projection projection = diagnosis.projection();
        if (projection != null) {
            end(steps, fit, projection.cold(), projection.creepToComeMm());
            end(steps, fit, projection.hot(), 0);
        }
        return steps;
    }

    private static void end(List<Fact> steps, ThermalFit fit, Projection.End end, double creepMm) {
        Text at = Quantities.signed(end.temperatureC(), "°C");
        double distanceK = Math.abs(end.temperatureC() - fit.temperatureC());
        double deviation = Math.hypot(fit.scatterMm(), fit.slopeUncertaintyMmPerK() * distanceK);
        steps.add(new Fact(
                Text.of("At %s", "Bei %s", at),
                Text.formula(
                        "u = %s%s = %s",
                        line(fit, Text.number(end.temperatureC(), 2)),
                        creepMm == 0 ? "" : term(-creepMm, 2),
                        Words.millimetres(end.positionMm())),
                Words.joined(
                        " ",
                        creepMm == 0
                                ? Text.NONE
                                : new Text(
                                        "The last term is creep and shrinkage to come.",
                                        "Der letzte Term ist das ausstehende Kriechen und Schwinden."),
                        end.runsOutAtC() == null
                                ? Text.NONE
                                : Text.of(
                                        "This line meets the capacity at %s.",
                                        "Diese Gerade erreicht die Kapazität bei %s.",
                                        Quantities.signed(Words.tenth(end.runsOutAtC()), "°C")))));
        if (deviation > 0) {
            steps.add(
                    new Fact(
                            Text.of("Band at %s", "Streuband bei %s", at),
                            Text.formula(
                                    "%s × √(%s² + (%s × %s)²) = %s mm",
                                    end.bandMm() / deviation,
                                    Text.number(fit.scatterMm(), 3),
                                    Text.number(fit.slopeUncertaintyMmPerK(), 4),
                                    distanceK,
                                    Text.number(end.bandMm(), 1)),
                            new Text(
                                    "The scatter, and the slope’s uncertainty over the distance from the mean temperature.",
                                    "Die Streuung und die Unsicherheit der Steigung über den Abstand zur mittleren Temperatur.")));
        }
    }

    private static Text line(ThermalFit fit, Text temperature) {
        return Text.formula(
                "%s%s × (%s%s)",
                fit.positionMm(), term(fit.slopeMmPerK(), 4), temperature, term(-fit.temperatureC(), 3));
    }

    private static Text effective(LagResponse response) {
        List<Text> terms = response.terms().stream()
                .map(term -> Text.formula("%s × %s", term(term.weight(), 3), filtered(term)))
                .toList();
        Text sum = Text.formula("%s%s K", Text.join("", terms), term(response.offsetK(), 2));
        String leadingPlus = "^ (\\+ )?";
        return new Text(sum.en().replaceFirst(leadingPlus, ""), sum.de().replaceFirst(leadingPlus, ""));
    }

    private static Text filtered(LagResponse.Term term) {
        return switch (term.filter()) {
            case DELAY -> term.hours() == 0 ? Text.same("θ") : Text.of("(θ %s h ago)", "(θ vor %s h)", term.hours());
            case SMOOTHING -> Text.of("(θ smoothed over %s h)", "(θ über %s h geglättet)", term.hours());
            case NIGHT -> Text.of("(night low smoothed over %s h)", "(Nachttief über %s h geglättet)", term.hours());
        };
    }

    /** A summand with its operator. */
    private static Text term(double value, int decimals) {
        return Text.formula(value < 0 ? " − %s" : " + %s", Text.number(Math.abs(value), decimals));
    }
}
