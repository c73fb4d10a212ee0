package org.bearingwatch.model.job;

import java.time.Instant;
import java.util.List;
import org.bearingwatch.model.report.Cause;
import org.bearingwatch.model.report.ReportVerdict;
import org.jspecify.annotations.Nullable;

/**
 * A job that leads to one report. A later record with the same id replaces it. Times are the wall clock's.
 *
 * @param number counts the bridge's jobs from 1
 * @param reason why it waits, or why it failed
 * @param requests the ids of the requests among its causes
 * @param report the report's id, once done; likewise {@code verdict}
 */
public record Reassessment(
        String id,
        String bridge,
        long number,
        JobState state,
        @Nullable String reason,
        List<Cause> causes,
        List<String> requests,
        Instant queuedAt,
        @Nullable Instant startedAt,
        @Nullable Instant finishedAt,
        @Nullable ReportVerdict verdict,
        @Nullable String report) {}
