package org.bearingwatch.loadtests.detection;

import org.bearingwatch.model.Labelled;

/** What happens to a site's axis, and on which day. */
record Fault(Kind kind, double day, double sign) {
    static final Fault NONE = new Fault(Kind.NONE, Double.POSITIVE_INFINITY, 1);
    static final double STEP_MM = 8;
    static final double DRIFT_MM_PER_YEAR = 30;

    enum Kind implements Labelled {
        NONE,
        SEIZURE,
        STEP,
        DRIFT,
        DEAD_SENSOR
    }

    /** What the fault adds to the position on this day. */
    double offsetMm(double now) {
        if (now < day) {
            return 0;
        }
        return switch (kind) {
            case STEP -> sign * STEP_MM;
            case DRIFT -> sign * DRIFT_MM_PER_YEAR * (now - day) / 365.25;
            default -> 0;
        };
    }
}
