package org.bearingwatch.reports;

import static org.bearingwatch.model.report.Text.number;
import static org.bearingwatch.model.report.Text.signed;

import java.util.ArrayList;
import java.util.List;
import org.bearingwatch.model.diagnosis.Diagnosis;
import org.bearingwatch.model.diagnosis.Drift;
import org.bearingwatch.model.diagnosis.ModelState;
import org.bearingwatch.model.diagnosis.Projection;
import org.bearingwatch.model.diagnosis.TemperatureSource;
import org.bearingwatch.model.diagnosis.ThermalFit;
import org.bearingwatch.model.diagnosis.Wear;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.wording.Quantities;
import org.jspecify.annotations.Nullable;

/** What has been learned about one bearing, in words. */
public final class DiagnosisWords {
    public static final Text PATHS_ARE_LOWER_BOUNDS = new Text(
            "Paths are lower bounds: movement between two readings, traffic above all, is not seen.",
            "Gleitwege sind Untergrenzen: Bewegungen zwischen zwei Messwerten, vor allem aus Verkehr, fehlen.");

    private static final int LONGEST_OUTLOOK_YEARS = 100;

    private final List<Row> rows = new ArrayList<>();

    public record Row(Text label, Text words) {}

    private DiagnosisWords() {}

    public static Text state(Diagnosis diagnosis) {
        return switch (diagnosis.state()) {
            case NOT_MODELLED ->
                new Text(
                        "no thermal model, as it should not move",
                        "kein Temperaturmodell, da es sich nicht bewegen soll");
            case NO_TEMPERATURE ->
                new Text(
                        "not judged: there is no temperature to go with its readings",
                        "nicht beurteilt: Zu den Messwerten fehlt die Temperatur");
            case LEARNING -> new Text("not judged: still learning", "nicht beurteilt: noch in der Lernphase");
            case NARROW_RANGE ->
                new Text(
                        "not judged: the temperature range is too narrow so far",
                        "nicht beurteilt: Die Temperaturspanne ist noch zu klein");
            case READY ->
                diagnosis.movesTooLittle()
                        ? new Text(
                                "moves clearly less than α·L, so the projection may fall short",
                                "bewegt sich deutlich weniger als α·L; die Prognose kann zu klein sein")
                        : new Text("follows the temperature", "folgt der Temperatur");
            case SEIZED -> new Text("SEIZED", "BLOCKIERT");
            case SENSOR_FAULT ->
                Text.of(
                        "not judged: sensor %s is faulty",
                        "nicht beurteilt: Sensor %s ist gestört", String.valueOf(diagnosis.sensor()));
        };
    }

    public static List<Row> rows(Diagnosis diagnosis) {
        DiagnosisWords text = new DiagnosisWords();
        text.fit(diagnosis);
        Projection projection = diagnosis.projection();
        if (projection != null) {
            text.end(new Text("cold", "kalt"), projection.cold(), projection.creepToComeMm());
            text.end(new Text("hot", "warm"), projection.hot(), 0);
        }
        if (diagnosis.shiftMm() != 0) {
            text.row(
                    new Text("shift", "Sprung"),
                    Text.of(
                            "%s mm in lasting steps",
                            "%s mm in bleibenden Sprüngen", signed(Math.rint(diagnosis.shiftMm() * 10) / 10)));
        }
        text.drift(diagnosis.drift());
        text.wear(new Text("travel", "Gleitweg"), diagnosis.slide());
        text.wear(new Text("seal path", "Dichtungsweg"), diagnosis.seal());
        return text.rows;
    }

    private void fit(Diagnosis diagnosis) {
        Text slope = new Text("slope", "Steigung");
        Text nominal = Text.of("α·L is %s mm/K", "α·L beträgt %s mm/K", diagnosis.nominalSlopeMmPerK());
        ThermalFit fit = diagnosis.fit();
        if (fit != null) {
            row(
                    slope,
                    Text.formula(
                            "%s ± %s mm/K; %s",
                            fit.slopeMmPerK(), Math.ceil(fit.slopeUncertaintyMmPerK() * 100) / 100, nominal));
            row(
                    new Text("fit", "Ausgleich"),
                    Text.of(
                            "lag %s h, scatter %s mm, from %s days of data",
                            "Nachlauf %s h, Streuung %s mm, aus %s Messtagen",
                            number(fit.response().lagHours(), 1),
                            fit.scatterMm(),
                            number(fit.learnedDays(), 0)));
        } else if (diagnosis.state() != ModelState.NOT_MODELLED) {
            row(slope, Text.of("not known; %s", "unbekannt; %s", nominal));
        }
        if (diagnosis.temperatureSource() == TemperatureSource.AIR) {
            row(
                    new Text("basis", "Grundlage"),
                    new Text(
                            "air temperature, a weaker fallback: bands are wider and findings come later",
                            "Lufttemperatur als schwächerer Ersatz: breitere Bänder, spätere Befunde"));
        }
    }

    private void end(Text label, Projection.End end, double creepMm) {
        Double runsOut = end.runsOutAtC();
        row(
                label,
                Text.of(
                        "%s ± %s mm at %s °C%s%s",
                        "%s ± %s mm bei %s °C%s%s",
                        signed(Math.rint(end.positionMm())),
                        Math.ceil(end.bandMm()),
                        signed(end.temperatureC()),
                        creepMm < 0.5
                                ? Text.NONE
                                : Text.of(
                                        ", with %s mm of creep and shrinkage to come",
                                        ", mit noch %s mm aus Kriechen und Schwinden", number(creepMm, 0)),
                        runsOut == null
                                ? Text.NONE
                                : Text.of(
                                        "; travel runs out at about %s °C",
                                        "; der Verschiebeweg endet bei etwa %s °C", signed(Math.rint(runsOut)))));
    }

    private void drift(@Nullable Drift drift) {
        if (drift != null) {
            Double years = drift.yearsToCapacity();
            Text outlook = years == null
                    ? Text.NONE
                    : Text.of(
                            "; reserve at the design temperature %s",
                            "; Reserve bei der Bemessungstemperatur %s", left(years));
            row(
                    new Text("drift", "Drift"),
                    Text.of("%s mm a year%s", "%s mm im Jahr%s", signed(Math.rint(drift.mmPerYear())), outlook));
        }
    }

    private void wear(Text label, @Nullable Wear wear) {
        if (wear != null) {
            row(
                    label,
                    Text.of(
                            "at least %s m%s%s%s",
                            "mindestens %s m%s%s%s",
                            wear.pathM(),
                            wear.allowedM() == null ? Text.NONE : Text.of(" of %s m", " von %s m", wear.allowedM()),
                            wear.metresPerYear() == null
                                    ? new Text(
                                            "; a yearly rate needs a week of sound readings",
                                            "; ein Jahreswert braucht eine Woche gültiger Messwerte")
                                    : Text.of(", %s m a year", ", %s m im Jahr", number(wear.metresPerYear(), 1)),
                            wear.yearsLeft() == null
                                    ? Text.NONE
                                    : Text.same("; ").then(left(wear.yearsLeft()))));
        }
    }

    private static Text left(double years) {
        if (years <= 0) {
            return new Text("used up", "aufgebraucht");
        }
        Text time;
        if (years > LONGEST_OUTLOOK_YEARS) {
            time = Text.of("over %s years", "über %s Jahre", LONGEST_OUTLOOK_YEARS);
        } else {
            time = years < 2
                    ? Quantities.size(years * 365.25, "days")
                    : Text.of("%s years", "%s Jahre", number(years, 1));
        }
        return Text.of("lasts %s at this rate", "reicht bei diesem Tempo %s", time);
    }

    private void row(Text label, Text words) {
        rows.add(new Row(label, words));
    }
}
