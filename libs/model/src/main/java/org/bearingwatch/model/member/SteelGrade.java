package org.bearingwatch.model.member;

import com.fasterxml.jackson.annotation.JsonValue;
import org.bearingwatch.model.Labelled;

/** Structural steel. */
public enum SteelGrade implements Labelled {
    ST_37("St 37", 240),
    ST_52("St 52", 360),
    S235("S235", 235),
    S355("S355", 355);

    private final String label;
    private final double yieldMPa;

    SteelGrade(String label, double yieldMPa) {
        this.label = label;
        this.yieldMPa = yieldMPa;
    }

    @JsonValue
    @Override
    public String label() {
        return label;
    }

    public double yieldMPa() {
        return yieldMPa;
    }

    /** Whether DIN 1073's columns for St 52 apply, and not those for St 37. */
    public boolean isSt52() {
        return this == ST_52 || this == S355;
    }
}
