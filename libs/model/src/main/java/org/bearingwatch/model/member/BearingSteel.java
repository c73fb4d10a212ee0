package org.bearingwatch.model.member;

import com.fasterxml.jackson.annotation.JsonValue;
import org.bearingwatch.model.Labelled;

/** The materials of DIN 1073 Table 8. */
public enum BearingSteel implements Labelled {
    GG_14("GG-14"),
    ST_37("St 37"),
    ST_52("St 52"),
    GS_52("GS-52"),
    C_35_N("C 35 N");

    private final String label;

    BearingSteel(String label) {
        this.label = label;
    }

    @JsonValue
    @Override
    public String label() {
        return label;
    }
}
