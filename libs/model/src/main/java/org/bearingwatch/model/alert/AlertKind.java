package org.bearingwatch.model.alert;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import org.bearingwatch.model.Labelled;

public enum AlertKind implements Labelled {
    MOVEMENT_DESIGN,
    MOVEMENT_CAPACITY,
    MOVEMENT_PROJECTED,
    ELASTOMER_SHEAR,
    ROTATION_CAPACITY,
    SLIDING_GAP,
    TEMPERATURE_RANGE,
    TEMPERATURE_GRADIENT,
    TEMPERATURE_UNEVEN,
    TEMPERATURE_MATERIAL,
    BEARING_SEIZED,
    BEARING_SHIFT,
    BEARING_DRIFT,
    WEAR_TRAVEL,
    SENSOR_SILENT,
    SENSOR_IMPLAUSIBLE,
    SENSOR_STUCK,
    ASSESSMENT_FAILED,
    INSPECTION_DUE;

    @JsonValue
    @Override
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '.');
    }

    /** Whether the subject is the bridge's id. */
    public boolean concernsWholeBridge() {
        return switch (this) {
            case TEMPERATURE_RANGE, TEMPERATURE_GRADIENT, TEMPERATURE_UNEVEN, ASSESSMENT_FAILED, INSPECTION_DUE -> true;
            default -> false;
        };
    }

    /** Whether the fault lies with a sensor, whose id is then the subject, and not with the structure. */
    public boolean concernsSensor() {
        return name().startsWith("SENSOR_");
    }
}
