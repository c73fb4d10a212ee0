package org.bearingwatch.model.member;

import com.fasterxml.jackson.annotation.JsonValue;
import org.bearingwatch.model.Labelled;

/** How an impact spreads along a cantilever: the four ways of BASt B 88 Table 12, and the worst of them. */
public enum SpreadMethod implements Labelled {
    ENVELOPE("envelope"),
    DEGREES_45("45-degrees"),
    DAFSTB("dafstb"),
    BAST("bast"),
    ROMBACH("rombach");

    private final String label;

    SpreadMethod(String label) {
        this.label = label;
    }

    @JsonValue
    @Override
    public String label() {
        return label;
    }
}
