package org.bearingwatch.console.pages;

import java.util.ArrayList;
import java.util.List;
import org.bearingwatch.console.state.Diagnosed;
import org.bearingwatch.console.state.Registered;
import org.bearingwatch.console.state.SensorState;
import org.bearingwatch.console.state.Standing;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.diagnosis.Diagnosis;
import org.bearingwatch.model.diagnosis.TemperatureSource;
import org.bearingwatch.model.diagnosis.ThermalFit;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.wording.AlertWords;
import org.jspecify.annotations.Nullable;

/**
 * What the thermal model says about a bearing, in plain words and in numbers.
 *
 * @param caveats what weakens it
 * @param working the formulas with their numbers; empty without a fit
 */
public record ModelView(
        String state, Text headline, Text explanation, List<Text> caveats, List<Fact> facts, List<Fact> working) {

    static ModelView of(@Nullable Diagnosed diagnosed, Registered registered, Standing standing) {
        if (diagnosed == null) {
            return new ModelView(
                    "none",
                    new Text("No diagnosis yet", "Noch keine Diagnose"),
                    new Text(
                            "The monitor has not reported on this bearing. It does once readings arrive.",
                            "Die Überwachung hat zu diesem Lager noch nichts gemeldet. Das geschieht, sobald Messwerte eintreffen."),
                    List.of(),
                    List.of(),
                    List.of());
        }
        Diagnosis diagnosis = diagnosed.diagnosis();
        List<Text> caveats = new ArrayList<>();
        if (diagnosis.temperatureSource() == TemperatureSource.AIR) {
            caveats.add(
                    new Text(
                            "This rests on air temperature, a weaker fallback: it misses the sun’s heat, so bands are wider and findings come later.",
                            "Grundlage ist ersatzweise die Lufttemperatur. Ihr fehlt die Sonneneinstrahlung, daher sind die Streubänder breiter und Befunde kommen später."));
        }
        if (standing.displacement(diagnosis.sensor())
                .filter(sensor -> sensor.freshness() == SensorState.Freshness.STALE)
                .isPresent()) {
            caveats.add(new Text(
                    "The data is stale. This is how the bearing stood when it ended.",
                    "Die Daten sind veraltet. So stand das Lager, als sie endeten."));
        }
        if (diagnosed.descriptionVersion() < registered.description().version()) {
            caveats.add(Text.of(
                    "Made with description version %s. The monitor has not taken in the newest yet.",
                    "Erstellt mit Version %s der Beschreibung. Die Überwachung hat die neueste noch nicht übernommen.",
                    diagnosed.descriptionVersion()));
        }
        return new ModelView(
                diagnosis.state().label(),
                headline(diagnosis),
                explanation(diagnosis),
                caveats,
                ModelFacts.of(
                        diagnosis,
                        registered
                                .bridge()
                                .bearing(diagnosis.bearing())
                                .map(Bearing::capacityMm)
                                .orElse(null)),
                FitWorking.of(diagnosis, registered.bridge().zone()));
    }

    private static Text headline(Diagnosis diagnosis) {
        return switch (diagnosis.state()) {
            case NOT_MODELLED -> new Text("Not modelled", "Nicht modelliert");
            case NO_TEMPERATURE -> new Text("No temperature", "Keine Temperatur");
            case LEARNING -> new Text("Still learning", "Lernt noch");
            case NARROW_RANGE -> new Text("Temperature range too narrow", "Temperaturspanne zu klein");
            case SEIZED -> AlertWords.title(AlertKind.BEARING_SEIZED);
            case SENSOR_FAULT -> new Text("Sensor fault", "Sensorfehler");
            case READY -> behaviour(diagnosis);
        };
    }

    private static Text behaviour(Diagnosis diagnosis) {
        if (diagnosis.movesTooLittle()) {
            return new Text(
                    "Moves clearly less than α·L, so the projection may fall short",
                    "Bewegt sich deutlich weniger als α·L, die Prognose kann zu klein sein");
        }
        if (diagnosis.drift() != null) {
            return new Text("Moves with the temperature, but drifts", "Folgt der Temperatur, wandert aber");
        }
        return diagnosis.shiftMm() == 0
                ? new Text("Moves with the temperature", "Folgt der Temperatur")
                : new Text("Moves with the temperature, but has stepped", "Folgt der Temperatur, ist aber gesprungen");
    }

    private static Text explanation(Diagnosis diagnosis) {
        ThermalFit fit = diagnosis.fit();
        return switch (diagnosis.state()) {
            case NOT_MODELLED ->
                new Text(
                        "It is not meant to move along the deck, or has no displacement sensor.",
                        "Es ist längsfest oder hat keinen Wegsensor.");
            case NO_TEMPERATURE ->
                Text.of(
                        "%s A seizure, a step or a drift would go unseen.",
                        "%s Blockieren, Sprung oder Drift blieben unbemerkt.",
                        diagnosis.temperatureSource() == null
                                ? new Text(
                                        "The bridge has no temperature sensor that the model can use.",
                                        "Die Brücke hat keinen Temperatursensor, den das Modell nutzen kann.")
                                : new Text(
                                        "The temperature readings are missing, or days behind the positions.",
                                        "Die Temperaturen fehlen oder liegen Tage hinter den Stellungen zurück."));
            case LEARNING ->
                Text.of(
                        "The model needs about two weeks of positions and temperatures%s. Until then its figures are provisional, and only the fixed limits are sure to alert.",
                        "Das Modell braucht Stellungen und Temperaturen aus etwa zwei Wochen%s. Bis dahin sind seine Zahlen vorläufig, und nur die festen Grenzwerte melden sicher.",
                        fit == null
                                ? Text.NONE
                                : Text.of(", and has %s", " und hat %s", Words.days(fit.learnedDays())));
            case NARROW_RANGE ->
                new Text(
                        "There is enough data, but the temperature has changed too little to give a slope. The model goes on learning.",
                        "Es gibt genug Daten, aber die Temperatur hat sich für eine Steigung zu wenig geändert. Das Modell lernt weiter.");
            case SEIZED ->
                Words.joined(
                        " ",
                        new Text(
                                "It moves far less than its temperature demands.",
                                "Es bewegt sich weit weniger, als die Temperatur verlangt."),
                        fit == null
                                ? Text.NONE
                                : new Text(
                                        "The fit is the last from before it seized or, if it was never seen to move, what little it does.",
                                        "Die Ausgleichsgerade ist die letzte vor dem Blockieren oder zeigt, wenn es sich nie bewegt hat, die Restbewegung."));
            case SENSOR_FAULT ->
                Text.of(
                        "Sensor %s cannot be trusted, so nothing is known of how this bearing moves.",
                        "Sensor %s ist nicht verlässlich, daher ist über die Bewegung dieses Lagers nichts bekannt.",
                        String.valueOf(diagnosis.sensor()));
            case READY ->
                Text.of(
                        "The model is ready%s, and watches for a seizure, a step and a drift.",
                        "Das Modell ist bereit%s und achtet auf Blockieren, Sprung und Drift.",
                        fit == null
                                ? Text.NONE
                                : Text.of(", from %s of data", " (Datengrundlage: %s)", Words.days(fit.learnedDays())));
        };
    }
}
