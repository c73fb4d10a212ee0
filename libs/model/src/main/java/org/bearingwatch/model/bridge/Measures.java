package org.bearingwatch.model.bridge;

import org.bearingwatch.model.Labelled;

/** What a sensor measures. Calibrated values are in {@link #unit()}. */
public enum Measures implements Labelled {
    /** From the bearing's centre, positive when the deck expands. */
    DISPLACEMENT("mm"),
    TRANSVERSE_DISPLACEMENT("mm"),
    ROTATION("rad"),
    SLIDING_GAP("mm"),
    DECK_TEMPERATURE("°C"),
    TOP_TEMPERATURE("°C"),
    BOTTOM_TEMPERATURE("°C"),
    MEMBER_TEMPERATURE("°C"),
    BEARING_TEMPERATURE("°C"),
    AIR_TEMPERATURE("°C");

    private final String unit;

    Measures(String unit) {
        this.unit = unit;
    }

    public String unit() {
        return unit;
    }

    public boolean isTemperature() {
        return unit.equals("°C");
    }

    /** Whether such a sensor must name its bearing. */
    public boolean needsBearing() {
        return !isTemperature() || this == BEARING_TEMPERATURE;
    }
}
