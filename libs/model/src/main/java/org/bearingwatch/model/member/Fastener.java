package org.bearingwatch.model.member;

import com.fasterxml.jackson.annotation.JsonValue;
import org.bearingwatch.model.Labelled;

/** The rivets and bolts of DIN 1073 Tables 6 and 7. */
public enum Fastener implements Labelled {
    RIVET_ST_36("rivet-st36"),
    RIVET_ST_44("rivet-st44"),
    BLACK_4_6("black-4.6"),
    FITTED_4_6("fitted-4.6"),
    FITTED_5_6("fitted-5.6"),
    FITTED_10_9("fitted-10.9"),
    FITTED_10_9_PRELOADED("fitted-10.9-preloaded"),
    FRICTION_GRIP("friction-grip"),
    FRICTION_GRIP_FITTED("friction-grip-fitted");

    private final String label;

    Fastener(String label) {
        this.label = label;
    }

    @JsonValue
    @Override
    public String label() {
        return label;
    }
}
