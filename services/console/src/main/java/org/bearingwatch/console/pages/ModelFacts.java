package org.bearingwatch.console.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bearingwatch.model.Range;
import org.bearingwatch.model.diagnosis.Diagnosis;
import org.bearingwatch.model.diagnosis.Drift;
import org.bearingwatch.model.diagnosis.ModelState;
import org.bearingwatch.model.diagnosis.Projection;
import org.bearingwatch.model.diagnosis.ThermalFit;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.wording.Quantities;
import org.jspecify.annotations.Nullable;

/** The thermal model's figures. */
final class ModelFacts {
    private static final Text SLOPE = new Text("Slope", "Steigung");
    private static final Text STEPS = new Text("Steps", "Sprünge");
    private static final Text DRIFT = Text.same("Drift");
    private static final Text NONE_FOUND = new Text("None found", "Nicht festgestellt");

    private ModelFacts() {}

    static List<Fact> of(Diagnosis diagnosis, @Nullable Range capacity) {
        List<Fact> facts = new ArrayList<>();
        ThermalFit fit = diagnosis.fit();
        Projection projection = diagnosis.projection();
        if (projection != null) {
            facts.add(end(projection.cold(), projection.creepToComeMm()));
            facts.add(end(projection.hot(), 0));
            runsOut(projection, capacity).ifPresent(facts::add);
        }
        Text nominal = Text.of("α·L is %s mm/K", "α·L ist %s mm/K", diagnosis.nominalSlopeMmPerK());
        if (fit != null) {
            facts.add(new Fact(
                    SLOPE, Text.formula("%s ± %s mm/K", fit.slopeMmPerK(), fit.slopeUncertaintyMmPerK()), nominal));
            facts.add(new Fact(
                    new Text("Lag", "Nachlauf"),
                    Text.formula("%s h", Text.number(fit.response().lagHours(), 1)),
                    new Text("mean, behind the sensor", "im Mittel, hinter dem Sensor")));
            facts.add(new Fact(
                    new Text("Scatter", "Streuung"),
                    Quantities.size(fit.scatterMm(), "mm"),
                    new Text("hourly, within a week", "stündlich, innerhalb einer Woche")));
        } else if (diagnosis.nominalSlopeMmPerK() > 0) {
            facts.add(new Fact(SLOPE, new Text("Not known", "Nicht bekannt"), nominal));
        }
        if (diagnosis.shiftMm() != 0) {
            facts.add(new Fact(
                    STEPS,
                    Words.millimetres(diagnosis.shiftMm()),
                    new Text("in all, since the baseline began", "insgesamt, seit Beginn des Referenzzustands")));
        } else if (diagnosis.state() == ModelState.READY) {
            facts.add(new Fact(STEPS, NONE_FOUND));
        }
        if (diagnosis.drift() != null) {
            facts.add(drift(diagnosis.drift()));
        } else if (diagnosis.state() == ModelState.READY) {
            facts.add(new Fact(DRIFT, NONE_FOUND));
        }
        if (diagnosis.temperatureSource() != null) {
            facts.add(new Fact(
                    new Text("Temperature from", "Temperatur aus"),
                    Names.of(diagnosis.temperatureSource()),
                    Text.of("measured by %s", "gemessen von %s", String.join(", ", diagnosis.temperatureSensors()))));
        }
        return facts;
    }

    private static Fact end(Projection.End end, double creepMm) {
        return new Fact(
                Text.of("Projected at %s", "Prognose bei %s", Quantities.signed(end.temperatureC(), "°C")),
                Text.formula("%s ± %s mm", Text.signed(Words.tenth(end.positionMm())), Text.number(end.bandMm(), 1)),
                creepMm < 0.05
                        ? Text.NONE
                        : Text.of(
                                "with %s mm of creep and shrinkage to come",
                                "mit %s mm ausstehendem Kriechen und Schwinden", Text.number(creepMm, 1)));
    }

    private static Optional<Fact> runsOut(Projection projection, @Nullable Range capacity) {
        Double cold = projection.cold().runsOutAtC();
        Double hot = projection.hot().runsOutAtC();
        if (cold == null || hot == null || capacity == null) {
            return Optional.empty();
        }
        Text below =
                cold >= projection.cold().temperatureC() ? Text.of("below %s", "unter %s", degrees(cold)) : Text.NONE;
        Text above = hot <= projection.hot().temperatureC() ? Text.of("above %s", "über %s", degrees(hot)) : Text.NONE;
        Text within = new Text(
                Words.joined(" and ", below, above).en(),
                Words.joined(" und ", below, above).de());
        Text name = new Text("Runs out of travel", "Verschiebeweg erschöpft");
        if (!within.equals(Text.NONE)) {
            return Optional.of(
                    new Fact(name, within, new Text("within the design range", "innerhalb des Bemessungsbereichs")));
        }
        Range band = new Range(
                projection.cold().positionMm() - projection.cold().bandMm(),
                projection.hot().positionMm() + projection.hot().bandMm());
        Text estimate = Text.of("best estimate: %s and %s", "Schätzwert: %s und %s", far(cold), far(hot));
        return Optional.of(
                capacity.covers(band)
                        ? new Fact(name, new Text("Not in the design range", "Nicht im Bemessungsbereich"), estimate)
                        : new Fact(
                                name,
                                new Text("Cannot be ruled out", "Nicht auszuschließen"),
                                Text.of(
                                        "the band reaches the capacity; %s",
                                        "das Streuband erreicht die Kapazität; %s", estimate)));
    }

    /** A temperature this far out is arithmetic, not a forecast, so only the working shows it. */
    private static Text far(double temperatureC) {
        return Math.abs(temperatureC) > 200
                ? Text.of("beyond %s", "jenseits von %s", degrees(Math.copySign(200, temperatureC)))
                : degrees(temperatureC);
    }

    private static Text degrees(double temperatureC) {
        return Quantities.signed(Math.rint(temperatureC), "°C");
    }

    private static Fact drift(Drift drift) {
        List<Text> left = new ArrayList<>();
        if (drift.yearsToReserve() != null) {
            left.add(
                    drift.yearsToReserve() <= 0
                            ? new Text("in the reserve already", "bereits in der Reserve")
                            : Text.of(
                                    "reaches the reserve in %s",
                                    "noch %s bis zur Reserve", Words.years(drift.yearsToReserve())));
        }
        if (drift.yearsToCapacity() != null) {
            left.add(
                    drift.yearsToCapacity() <= 0
                            ? new Text("no travel left", "Verschiebeweg erschöpft")
                            : Text.of(
                                    "no travel left in %s",
                                    "noch %s bis zum Anschlag", Words.years(drift.yearsToCapacity())));
        }
        return new Fact(
                DRIFT,
                Text.of("%s a year", "%s pro Jahr", Words.millimetres(drift.mmPerYear())),
                left.isEmpty()
                        ? Text.NONE
                        : Text.of("at the design temperature: %s", "im Bemessungsfall: %s", Text.join(", ", left)));
    }
}
