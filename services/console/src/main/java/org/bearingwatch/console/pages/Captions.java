package org.bearingwatch.console.pages;

import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Finding;

/**
 * What a finding's value and limit are called. Not every value is a worst one, nor every limit a ceiling.
 *
 * @param estimate whether later values replace earlier ones, and none is a reading
 */
public record Captions(String value, String limit, boolean estimate) {
    private static final int MINUTES_A_DAY = 1440;

    static Captions of(Finding finding) {
        boolean counted = finding.unit().equals("readings");
        return switch (finding.kind()) {
            case MOVEMENT_PROJECTED -> new Captions("Projected", "Limit", true);
            case BEARING_SHIFT -> new Captions("Sum of steps", "Explainable", true);
            case BEARING_DRIFT -> new Captions("Drift so far", "Explainable", true);
            case WEAR_TRAVEL -> new Captions("Path so far", "Alert from", true);
            case BEARING_SEIZED -> new Captions("Movement", "Seized below", true);
            case ELASTOMER_SHEAR -> new Captions("Worst strain", "Limit", false);
            case SENSOR_SILENT -> new Captions("Silent for", "Alert from", false);
            case ASSESSMENT_FAILED ->
                finding.unit().equals("checks")
                        ? new Captions("Failing", "Allowed", true)
                        : new Captions("Demand", "Resistance", true);
            case INSPECTION_DUE -> new Captions("Time passed", "Interval", true);
            case SLIDING_GAP -> new Captions("Smallest gap", "Limit", false);
            case SENSOR_IMPLAUSIBLE, SENSOR_STUCK ->
                counted
                        ? new Captions(
                                finding.kind() == AlertKind.SENSOR_STUCK ? "Repeated in" : "Set aside",
                                "Alert from",
                                false)
                        : new Captions("Movement", "Expected", true);
            default -> new Captions("Worst value", "Limit", false);
        };
    }

    /** A value or limit of this finding, with its unit. */
    static String quantity(Finding finding, double value) {
        return switch (finding.kind()) {
            case BEARING_SEIZED -> Words.size(value, finding.unit()) + " of expected";
            case SLIDING_GAP, SENSOR_STUCK, ASSESSMENT_FAILED -> Words.size(value, finding.unit());
            case SENSOR_SILENT ->
                finding.unit().equals("min") && value >= 2 * MINUTES_A_DAY
                        ? Words.days(value / MINUTES_A_DAY)
                        : Words.size(value, finding.unit());
            default -> Words.quantity(value, finding.unit());
        };
    }
}
