package org.bearingwatch.model.member;

import com.fasterxml.jackson.annotation.JsonValue;
import org.bearingwatch.model.Labelled;

/** What an inspection can state of a member, beyond its plates. The label is the field's name. */
public enum Measurable implements Labelled {
    REINFORCEMENT_LOSS("reinforcementLossPercent"),
    ANCHOR_LOSS("anchorLossPercent"),
    WIRE_LOSS("wireLossPercent"),
    BROKEN_WIRES("brokenWires"),
    LOST_FASTENERS("lostFasteners"),
    CRACKED("cracked"),
    CRACK_WIDTH("crackWidthMm"),
    STRUCK("struck");

    private final String label;

    Measurable(String label) {
        this.label = label;
    }

    @JsonValue
    @Override
    public String label() {
        return label;
    }

    /** Whether the checks of strength take it off the section. */
    public boolean weakens() {
        return this != CRACKED && this != CRACK_WIDTH && this != STRUCK;
    }
}
