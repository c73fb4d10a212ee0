package org.bearingwatch.detection;

import java.time.Instant;
import org.bearingwatch.model.alert.Excursion;
import org.bearingwatch.model.alert.Severity;
import org.jspecify.annotations.Nullable;

/** One source's stay beyond a limit: the mutable form of an {@link Excursion}. */
@StoredFields
final class Stay {
    String source = "";
    long from;

    /** Null while it lasts. */
    @Nullable
    Long until;

    Severity current = Severity.ADVISORY;
    Severity severity = Severity.ADVISORY;
    double value;
    long valueAt;
    double rank;

    /** The limit last crossed. Hysteresis holds an alert only at a limit that was really crossed. */
    double limit;

    /** Its value rests on a calibration that has since been corrected. */
    boolean miscalibrated;

    static Stay begunBy(String source, Breach breach) {
        Stay stay = new Stay();
        stay.source = source;
        stay.from = breach.time();
        stay.current = breach.severity();
        stay.limit = breach.limit();
        stay.setWorst(breach.severity(), breach.value(), breach.time(), breach.rank());
        return stay;
    }

    /** Returns whether the breach was the worst so far. */
    boolean note(Breach breach) {
        boolean worse = miscalibrated || breach.isWorseThan(severity, rank);
        miscalibrated = false;
        if (worse) {
            setWorst(breach.severity(), breach.value(), breach.time(), breach.rank());
        }
        return worse;
    }

    /** Takes in the same source's next stay. */
    void absorb(Stay later) {
        until = later.until;
        current = later.current;
        limit = later.limit;
        if (later.severity.isWorseThan(severity) || (later.severity == severity && later.rank > rank)) {
            setWorst(later.severity, later.value, later.valueAt, later.rank);
        }
    }

    private void setWorst(Severity worstSeverity, double worstValue, long at, double worstRank) {
        severity = worstSeverity;
        value = worstValue;
        valueAt = at;
        rank = worstRank;
    }

    long end() {
        return until == null ? Long.MAX_VALUE : until;
    }

    Excursion toExcursion() {
        return new Excursion(
                source,
                Instant.ofEpochMilli(from),
                until == null ? null : Instant.ofEpochMilli(until),
                severity,
                value,
                Instant.ofEpochMilli(valueAt));
    }
}
