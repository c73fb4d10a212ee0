package org.bearingwatch.detection;

import java.util.function.Supplier;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.report.Text;

/**
 * A value beyond a limit.
 *
 * @param rank orders breaches of one severity: the higher, the worse
 * @param wording asked for only when this becomes the worst of its alert
 */
record Breach(Severity severity, long time, double value, double rank, double limit, Supplier<Wording> wording) {

    record Wording(String clause, String unit, Text summary, Text advice) {}

    boolean isWorseThan(Severity otherSeverity, double otherRank) {
        return severity.isWorseThan(otherSeverity) || (severity == otherSeverity && rank > otherRank);
    }
}
