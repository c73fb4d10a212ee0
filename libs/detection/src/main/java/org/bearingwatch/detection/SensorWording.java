package org.bearingwatch.detection;

import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Sensor;
import org.bearingwatch.model.report.Text;
import org.jspecify.annotations.Nullable;

/**
 * What the findings about a faulty sensor say.
 *
 * @param mustMove whether it sits on a bearing that the temperature never lets rest
 */
record SensorWording(Bridge bridge, Sensor sensor, boolean mustMove) {
    private static final String PLAUSIBILITY = "Bearingwatch: plausibility";
    private static final String STUCK = "Bearingwatch: stuck sensor";

    Breach.Wording dismissed(Point wild, @Nullable Point before, int inThreeDays) {
        return new Breach.Wording(
                PLAUSIBILITY,
                "readings",
                Text.of(
                        "%s read %s%s, and the readings after it did not bear that out. %s marked and left out of the checks.",
                        "%s meldete %s%s; die folgenden Messwerte bestätigten das nicht. %s markiert und von den Prüfungen ausgenommen.",
                        place(),
                        value(wild),
                        before == null ? Text.NONE : Text.of(" straight after %s", " direkt nach %s", value(before)),
                        inThreeDays == 1
                                ? new Text("It is", "Der Wert ist")
                                : Text.of(
                                        "%s such readings in three days are",
                                        "%s solche Werte in drei Tagen sind", inThreeDays)),
                new Text(
                        "Check the plug, the cable's shield and the power supply, and look for water in the housing.",
                        "Stecker, Kabelschirm und Stromversorgung prüfen und auf Wasser im Gehäuse achten."));
    }

    Breach.Wording frozen(Point first, int readings) {
        return new Breach.Wording(
                STUCK,
                "readings",
                Text.of(
                        "%s has sent exactly %s in %s readings in a row, from %s on. A working sensor varies.",
                        "%s sendete genau %s in %s Messwerten in Folge, ab dem %s. Ein intakter Sensor schwankt.",
                        place(),
                        value(first),
                        readings,
                        Places.time(bridge, first.time())),
                stuckAdvice());
    }

    Breach.Wording flat(double movedMm, double expectedMm, boolean twinMoves) {
        return new Breach.Wording(
                STUCK,
                "mm",
                Text.of(
                        "%s shows about %s mm of movement, where %s about %s mm.",
                        "%s zeigt etwa %s mm Bewegung; %s etwa %s mm.",
                        place(),
                        movedMm,
                        twinMoves
                                ? new Text("its twin on the same axis shows", "der Nachbarsensor derselben Achse zeigt")
                                : new Text("the temperature demands", "die Temperatur verlangt"),
                        expectedMm),
                stuckAdvice());
    }

    Breach.Wording reversed(double fallMm, double expectedMm) {
        return new Breach.Wording(
                PLAUSIBILITY,
                "mm",
                Text.of(
                        "%s falls by about %s mm as the deck warms, where it should rise by about %s mm.",
                        "%s fällt bei Erwärmung des Überbaus um etwa %s mm, müsste aber um etwa %s mm steigen.",
                        place(),
                        fallMm,
                        expectedMm),
                new Text(
                        "Displacement is positive when the deck expands: change the sign of this sensor's scale. Until then its"
                                + " readings are held against the wrong end of the bearing.",
                        "Die Verschiebung ist positiv, wenn sich der Überbau dehnt: Vorzeichen der Skalierung umkehren. Bis dahin"
                                + " werden die Messwerte mit dem falschen Wegende verglichen."));
    }

    private Text stuckAdvice() {
        Text gateway = new Text(
                "Check whether the gateway repeats an old value, then the sensor itself. What it measures is unknown until then.",
                "Prüfen, ob das Gateway einen alten Wert wiederholt, dann den Sensor selbst. Bis dahin ist seine Messgröße unbekannt.");
        return mustMove
                ? gateway.then(
                        new Text(
                                " Look for a loose rod or wire, and check by hand that the bearing itself still moves.",
                                " Auf lose Stangen oder Seile achten und von Hand nachmessen, ob sich das Lager selbst noch bewegt."))
                : gateway;
    }

    private Text value(Point point) {
        return Text.number(point.value(), 4)
                .then(Text.same(" " + sensor.measures().unit()));
    }

    private Text place() {
        return Places.of(bridge, sensor);
    }
}
