package org.bearingwatch.model.alert;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import org.bearingwatch.model.Labelled;

public enum AlertKind implements Labelled {
    MOVEMENT_DESIGN,
    MOVEMENT_CAPACITY,
    TEMPERATURE_RANGE,
    TEMPERATURE_GRADIENT,
    TEMPERATURE_UNEVEN,
    SENSOR_SILENT;

    @JsonValue
    @Override
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '.');
    }

    /** Whether the fault lies with a sensor, whose id is then the subject, and not with the structure. */
    public boolean concernsSensor() {
        return name().startsWith("SENSOR_");
    }
}
