package org.bearingwatch.model.wording;

import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Closure;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.report.Text;

/** How pages and messages put an alert. */
public final class AlertWords {
    private static final int MINUTES_A_DAY = 1440;

    private AlertWords() {}

    public static Text title(AlertKind kind) {
        return switch (kind) {
            case MOVEMENT_DESIGN -> new Text("Beyond its design movement", "Bemessungsweg überschritten");
            case MOVEMENT_CAPACITY -> new Text("Running out of travel", "Verschiebeweg geht zu Ende");
            case MOVEMENT_PROJECTED ->
                new Text("Projected to run short of travel", "Verschiebeweg reicht voraussichtlich nicht");
            case ELASTOMER_SHEAR -> new Text("Elastomer sheared too far", "Schubverformung zu groß");
            case ROTATION_CAPACITY -> new Text("Running out of rotation", "Drehvermögen geht zu Ende");
            case SLIDING_GAP -> new Text("Sliding gap closing", "Gleitspalt zu klein");
            case TEMPERATURE_RANGE -> new Text("Temperature out of range", "Temperatur außerhalb des Bereichs");
            case TEMPERATURE_GRADIENT -> new Text("Steep temperature gradient", "Großer Temperaturunterschied");
            case TEMPERATURE_UNEVEN -> new Text("Uneven temperatures", "Ungleiche Erwärmung");
            case TEMPERATURE_MATERIAL ->
                new Text("Too hot or cold for its materials", "Zu heiß oder zu kalt für die Werkstoffe");
            case BEARING_SEIZED -> new Text("Seized", "Blockiert");
            case BEARING_SHIFT -> new Text("Shifted", "Sprunghaft verschoben");
            case BEARING_DRIFT -> new Text("Drifting", "Wandert");
            case WEAR_TRAVEL -> new Text("Wearing out", "Verschleiß");
            case SENSOR_SILENT -> new Text("Sensor silent", "Sensor meldet sich nicht");
            case SENSOR_IMPLAUSIBLE -> new Text("Implausible readings", "Unplausible Messwerte");
            case SENSOR_STUCK -> new Text("Sensor stuck", "Sensor hängt");
            case ASSESSMENT_FAILED -> new Text("Fails its reassessment", "Nachrechnung nicht erfüllt");
            case INSPECTION_DUE -> new Text("Inspection due", "Bauwerksprüfung fällig");
        };
    }

    public static Text severity(Severity severity) {
        return switch (severity) {
            case ADVISORY -> new Text("Advisory", "Hinweis");
            case WARNING -> new Text("Warning", "Warnung");
            case CRITICAL -> new Text("Critical", "Kritisch");
        };
    }

    public static Text cause(Closure.Cause cause) {
        return switch (cause) {
            case REPAIRED -> new Text("Repaired", "Instand gesetzt");
            case SENSOR_FAULT -> new Text("Sensor fault", "Sensorfehler");
            case WRONG_DESCRIPTION -> new Text("Wrong limit or calibration", "Grenzwert oder Kalibrierung falsch");
            case NO_DAMAGE -> new Text("No damage found", "Kein Schaden festgestellt");
            case ACCEPTED -> new Text("Known and accepted", "Bekannt und hingenommen");
            case OTHER -> new Text("Other", "Sonstiges");
        };
    }

    /** A value or limit of this finding, with its unit. */
    public static Text quantity(Finding finding, double value) {
        return switch (finding.kind()) {
            case BEARING_SEIZED ->
                Text.of("%s of expected", "%s des Erwarteten", Quantities.size(value, finding.unit()));
            case SLIDING_GAP, SENSOR_STUCK, ASSESSMENT_FAILED -> Quantities.size(value, finding.unit());
            case SENSOR_SILENT ->
                finding.unit().equals("min") && value >= 2 * MINUTES_A_DAY
                        ? Quantities.size(value / MINUTES_A_DAY, "days")
                        : Quantities.size(value, finding.unit());
            default -> Quantities.signed(value, finding.unit());
        };
    }
}
