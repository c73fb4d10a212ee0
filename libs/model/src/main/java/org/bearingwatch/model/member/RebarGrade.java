package org.bearingwatch.model.member;

import com.fasterxml.jackson.annotation.JsonValue;
import org.bearingwatch.model.Labelled;

/** Reinforcing steel. */
public enum RebarGrade implements Labelled {
    BST_22_34("BSt 22/34", 220),
    BST_42_50("BSt 42/50", 420),
    BST_50_55("BSt 50/55", 500),
    BST_420_S("BSt 420 S", 420),
    BST_500_S("BSt 500 S", 500),
    B500("B500", 500);

    private final String label;
    private final double yieldMPa;

    RebarGrade(String label, double yieldMPa) {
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
}
