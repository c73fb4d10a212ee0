package org.bearingwatch.reassessment;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.report.Text;
import org.jspecify.annotations.Nullable;

/** What one of this service's own findings says at one moment. Unlike the monitor's, it has no excursions. */
record Notice(
        Severity severity,
        String clause,
        double value,
        double limit,
        String unit,
        Text summary,
        Text advice,
        int descriptionVersion) {
    /** @param occasion tells this finding from the bridge's others of its kind */
    static String id(String bridge, AlertKind kind, String occasion) {
        return UUID.nameUUIDFromBytes(
                        String.join("/", bridge, kind.label(), occasion).getBytes(UTF_8))
                .toString();
    }

    /** @param open the finding with this id, if it has been raised */
    Finding toFinding(String id, String bridge, AlertKind kind, String aspect, @Nullable Finding open, Instant now) {
        return new Finding(
                id,
                bridge,
                kind,
                bridge,
                aspect,
                open != null && open.severity().isWorseThan(severity) ? open.severity() : severity,
                severity,
                open == null ? now : open.raisedAt(),
                null,
                clause,
                value,
                now,
                limit,
                unit,
                descriptionVersion,
                summary.en(),
                advice.en(),
                new Finding.Translation(summary.de(), advice.de()),
                1,
                List.of());
    }

    static Finding cleared(Finding open, Instant now) {
        return new Finding(
                open.id(),
                open.bridge(),
                open.kind(),
                open.subject(),
                open.aspect(),
                open.severity(),
                null,
                open.raisedAt(),
                now,
                open.clause(),
                open.value(),
                open.valueAt(),
                open.limit(),
                open.unit(),
                open.descriptionVersion(),
                open.summary(),
                open.advice(),
                open.de(),
                open.excursionCount(),
                open.excursions());
    }
}
