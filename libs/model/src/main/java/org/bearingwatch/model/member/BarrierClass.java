package org.bearingwatch.model.member;

import com.fasterxml.jackson.annotation.JsonValue;
import org.bearingwatch.model.Labelled;

/** The classes of horizontal force of EN 1991-2, from the lowest up. */
public enum BarrierClass implements Labelled {
    A("A"),
    B("B"),
    C("C"),
    D("D");

    private final String label;

    BarrierClass(String label) {
        this.label = label;
    }

    @JsonValue
    @Override
    public String label() {
        return label;
    }
}
