package org.bearingwatch.model.member;

import com.fasterxml.jackson.annotation.JsonValue;
import org.bearingwatch.model.Labelled;

/** The standards that give an impact on a barrier. */
public enum BarrierRules implements Labelled {
    DIN_1072("din1072-1985"),
    DIN_FB_2003("din-fb101-2003"),
    DIN_FB_2009("din-fb101-2009"),
    EN_1991_2("en1991-2");

    private final String label;

    BarrierRules(String label) {
        this.label = label;
    }

    @JsonValue
    @Override
    public String label() {
        return label;
    }
}
