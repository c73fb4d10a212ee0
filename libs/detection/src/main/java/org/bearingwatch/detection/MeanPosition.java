package org.bearingwatch.detection;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;

/** A mean position at a mean temperature, around an epoch hour. */
@JsonFormat(shape = JsonFormat.Shape.ARRAY)
@JsonPropertyOrder({"hour", "position", "temperature"})
record MeanPosition(long hour, double position, double temperature) {
    MeanPosition {
        // A micrometre is plenty, and three years of weeks are stored.
        position = Math.rint(position * 1000) / 1000;
        temperature = Math.rint(temperature * 1000) / 1000;
    }

    boolean isKnown() {
        return !Double.isNaN(position + temperature);
    }

    MeanPosition movedBy(double millimetres) {
        return new MeanPosition(hour, position + millimetres, temperature);
    }
}
