package org.bearingwatch.reassessment;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.bearingwatch.model.job.JobState;
import org.bearingwatch.model.job.Reassessment;
import org.bearingwatch.model.report.Cause;
import org.bearingwatch.model.report.Report;
import org.jspecify.annotations.Nullable;

/** An unfinished job: the mutable form of a {@link Reassessment}. Its fields are a stored format. */
@JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.NON_PRIVATE)
final class Ticket {
    final String bridge;
    final long number;
    final Instant queuedAt;
    final List<Cause> causes = new ArrayList<>();
    final List<String> requests = new ArrayList<>();

    JobState state = JobState.QUEUED;

    @Nullable
    String reason;

    Instant lastCauseAt;
    /** When its last cause reached Kafka; likewise {@code foundAt} for the last that was a finding. */
    Instant causedAt = Instant.EPOCH;

    @Nullable
    Instant foundAt;
    /** The start of the attempt that is under way. */
    @Nullable
    Instant startedAt;

    Instant retryAt = Instant.EPOCH;
    int retries;
    /** Attempts that a crash or a handover cut short. */
    int interruptions;

    @JsonCreator
    Ticket(
            @JsonProperty("bridge") String bridge,
            @JsonProperty("number") long number,
            @JsonProperty("queuedAt") Instant queuedAt) {
        this.bridge = bridge;
        this.number = number;
        this.queuedAt = queuedAt;
        this.lastCauseAt = queuedAt;
    }

    String id() {
        return UUID.nameUUIDFromBytes((bridge + "/reassessment/" + number).getBytes(UTF_8))
                .toString();
    }

    Reassessment toJob(@Nullable Instant finishedAt, @Nullable Report report) {
        return new Reassessment(
                id(),
                bridge,
                number,
                state,
                reason,
                List.copyOf(causes),
                List.copyOf(requests),
                queuedAt,
                state == JobState.QUEUED ? null : startedAt,
                finishedAt,
                report == null ? null : report.verdict(),
                report == null ? null : report.id());
    }
}
