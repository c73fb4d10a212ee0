package org.bearingwatch.console.state;

import org.bearingwatch.model.alert.Alert;

/** Orders alerts of one severity, the most pressing first. */
enum Imminence {
    /** The bearing is at a physical limit, or is not doing its job. */
    HARM,
    MEASURED,
    FORECAST,
    /** It mostly follows from another alert, which says more. */
    CONCLUDED,
    SCHEDULED;

    static Imminence of(Alert alert) {
        return switch (alert.finding().kind()) {
            case MOVEMENT_CAPACITY, ELASTOMER_SHEAR, ROTATION_CAPACITY, SLIDING_GAP, BEARING_SEIZED -> HARM;
            case MOVEMENT_PROJECTED, BEARING_DRIFT, WEAR_TRAVEL -> FORECAST;
            case ASSESSMENT_FAILED -> CONCLUDED;
            case INSPECTION_DUE -> SCHEDULED;
            default -> MEASURED;
        };
    }
}
