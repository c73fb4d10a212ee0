package org.bearingwatch.model.wording;

import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.report.Text;

/**
 * What a finding's value and limit are called. Not every value is a worst one, nor every limit a ceiling.
 *
 * @param estimate whether later values replace earlier ones, and none is a reading
 */
public record Captions(Text value, Text limit, boolean estimate) {
    private static final Text LIMIT = new Text("Limit", "Grenzwert");
    private static final Text EXPLAINABLE = new Text("Explainable", "Erklärbar");
    private static final Text ALERT_FROM = new Text("Alert from", "Meldung ab");
    private static final Text MOVEMENT = new Text("Movement", "Bewegung");

    public static Captions of(Finding finding) {
        return switch (finding.kind()) {
            case MOVEMENT_PROJECTED -> new Captions(new Text("Projected", "Prognose"), LIMIT, true);
            case BEARING_SHIFT -> new Captions(new Text("Sum of steps", "Summe der Sprünge"), EXPLAINABLE, true);
            case BEARING_DRIFT -> new Captions(new Text("Drift so far", "Drift bisher"), EXPLAINABLE, true);
            case WEAR_TRAVEL -> new Captions(new Text("Path so far", "Weg bisher"), ALERT_FROM, true);
            case BEARING_SEIZED -> new Captions(MOVEMENT, new Text("Seized below", "Blockiert unter"), true);
            case ELASTOMER_SHEAR -> new Captions(new Text("Worst strain", "Größte Verzerrung"), LIMIT, false);
            case SENSOR_SILENT -> new Captions(new Text("Silent for", "Ohne Messwert seit"), ALERT_FROM, false);
            case ASSESSMENT_FAILED ->
                finding.unit().equals("checks")
                        ? new Captions(new Text("Failing", "Nicht erfüllt"), new Text("Allowed", "Zulässig"), true)
                        : new Captions(new Text("Demand", "Beanspruchung"), new Text("Resistance", "Widerstand"), true);
            case INSPECTION_DUE ->
                new Captions(new Text("Time passed", "Vergangen"), new Text("Interval", "Intervall"), true);
            case SLIDING_GAP -> new Captions(new Text("Smallest gap", "Kleinster Spalt"), LIMIT, false);
            case SENSOR_IMPLAUSIBLE, SENSOR_STUCK -> ofSensorFault(finding);
            default -> new Captions(new Text("Worst value", "Ungünstigster Wert"), LIMIT, false);
        };
    }

    private static Captions ofSensorFault(Finding finding) {
        if (!finding.unit().equals("readings")) {
            return new Captions(MOVEMENT, new Text("Expected", "Erwartet"), true);
        }
        return finding.kind() == AlertKind.SENSOR_STUCK
                ? new Captions(new Text("Repeated in", "Wiederholt in"), ALERT_FROM, false)
                : new Captions(new Text("Set aside", "Verworfen"), ALERT_FROM, false);
    }
}
