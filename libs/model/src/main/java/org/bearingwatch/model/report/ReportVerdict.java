package org.bearingwatch.model.report;

import org.bearingwatch.model.Labelled;

public enum ReportVerdict implements Labelled {
    /** Every check passes. */
    PASS,
    /** At least one fails. */
    FAIL,
    /** None fails, but some are not assessed. */
    INCOMPLETE
}
