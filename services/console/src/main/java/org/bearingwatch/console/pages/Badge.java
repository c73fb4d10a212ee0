package org.bearingwatch.console.pages;

import org.bearingwatch.console.state.Condition;
import org.bearingwatch.console.state.SensorState;
import org.bearingwatch.console.state.Standing;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.reading.SensorFault;
import org.bearingwatch.model.report.ReportVerdict;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.wording.AlertWords;

/** A state as a shape and a word, so that it never rests on colour. {@code state} names the shape and the colour. */
public record Badge(String state, Text text) {

    static Badge of(Condition condition) {
        return new Badge(
                condition.label(),
                switch (condition) {
                    case CRITICAL -> AlertWords.severity(Severity.CRITICAL);
                    case WARNING -> AlertWords.severity(Severity.WARNING);
                    case ADVISORY -> AlertWords.severity(Severity.ADVISORY);
                    case UNKNOWN -> new Text("Unknown", "Unbekannt");
                    case OK -> Text.same("OK");
                });
    }

    static Badge of(Severity severity) {
        return of(Condition.of(severity));
    }

    static Badge of(ReportVerdict verdict) {
        return switch (verdict) {
            case PASS -> new Badge("ok", new Text("Passes", "Erfüllt"));
            case FAIL -> new Badge("critical", new Text("Fails", "Nicht erfüllt"));
            case INCOMPLETE -> new Badge("unknown", new Text("Incomplete", "Unvollständig"));
        };
    }

    static Badge of(SensorState.Health health) {
        return new Badge(health == SensorState.Health.FRESH ? "ok" : "unknown", Names.of(health));
    }

    /** For a bearing or an axis, many of which are never meant to have a sensor. */
    static Badge ofPart(Standing standing) {
        return standing.sensors().isEmpty() && standing.open().isEmpty()
                ? new Badge("unmonitored", new Text("No sensor", "Kein Sensor"))
                : of(standing.condition());
    }

    static Badge of(SensorState sensor) {
        if (sensor.fault() == null) {
            return of(sensor.health());
        }
        Text fault = sensor.fault() == SensorFault.STUCK
                ? AlertWords.title(AlertKind.SENSOR_STUCK)
                : new Text("Sensor implausible", "Sensor unplausibel");
        return new Badge("unknown", sensor.isFresh() ? fault : Text.of("%s, stale", "%s, veraltet", fault));
    }
}
