package org.bearingwatch.model.structure;

import com.fasterxml.jackson.annotation.JsonValue;
import org.bearingwatch.model.Labelled;

/** DIN 1072's classes, from the highest down, and footbridges. */
public enum BridgeClass implements Labelled {
    CLASS_60_30("60/30"),
    CLASS_60("60"),
    CLASS_45("45"),
    CLASS_30_30("30/30"),
    CLASS_30("30"),
    CLASS_16_16("16/16"),
    CLASS_12_12("12/12"),
    CLASS_9_9("9/9"),
    CLASS_6_6("6/6"),
    CLASS_3_3("3/3"),
    FOOTBRIDGE("footbridge");

    private final String label;

    BridgeClass(String label) {
        this.label = label;
    }

    @JsonValue
    @Override
    public String label() {
        return label;
    }
}
