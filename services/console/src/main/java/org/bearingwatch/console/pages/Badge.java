package org.bearingwatch.console.pages;

import java.util.Locale;
import org.bearingwatch.console.state.Condition;
import org.bearingwatch.console.state.SensorState;
import org.bearingwatch.console.state.Standing;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.report.ReportVerdict;

/** A state as a shape and a word, so that it never rests on colour. {@code state} names the shape and the colour. */
public record Badge(String state, String text) {
    static Badge of(Condition condition) {
        return new Badge(condition.label(), condition == Condition.OK ? "OK" : Words.name(condition));
    }

    static Badge of(Severity severity) {
        return of(Condition.of(severity));
    }

    static Badge of(ReportVerdict verdict) {
        return switch (verdict) {
            case PASS -> new Badge("ok", "Passes");
            case FAIL -> new Badge("critical", "Fails");
            case INCOMPLETE -> new Badge("unknown", "Incomplete");
        };
    }

    /** For a bearing or an axis, many of which are never meant to have a sensor. */
    static Badge ofPart(Standing standing) {
        return standing.sensors().isEmpty() && standing.open().isEmpty()
                ? new Badge("unmonitored", "No sensor")
                : of(standing.condition());
    }

    static Badge of(SensorState sensor) {
        String text = Words.name(sensor.freshness());
        if (sensor.fault() != null) {
            text = "Sensor " + sensor.fault().label() + (sensor.isFresh() ? "" : ", " + text.toLowerCase(Locale.ROOT));
        }
        return new Badge(sensor.isReliable() ? "ok" : "unknown", text);
    }
}
