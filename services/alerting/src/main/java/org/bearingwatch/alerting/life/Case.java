package org.bearingwatch.alerting.life;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.delivery.Reason;
import org.jspecify.annotations.Nullable;

/** Who has been told what about one alert. It lasts while the alert is open or a message about it is to come. */
@JsonAutoDetect(
        fieldVisibility = JsonAutoDetect.Visibility.ANY,
        getterVisibility = JsonAutoDetect.Visibility.NONE,
        isGetterVisibility = JsonAutoDetect.Visibility.NONE)
final class Case {
    /** Stored on a shelf of its own, which outlasts the case. */
    @JsonIgnore
    Alert alert;

    final String id;

    /** Counts the announcements: one for each round, and one after each maintenance window. */
    int wave;

    Reason reason = Reason.RAISED;

    /** The highest of this wave. Routes go by it. */
    Severity severity = Severity.ADVISORY;

    Instant startedAt = Instant.EPOCH;

    /** The measurement time at which the breach of this wave began. */
    Instant breachedAt = Instant.EPOCH;

    /** When a route first took this wave. Escalation counts from here. */
    @Nullable
    Instant announcedAt;

    /** When it was seen to clear or be closed. */
    @Nullable
    Instant endedAt;

    /** It came back soon after it had cleared, so the next clear is believed only once it has lasted. */
    boolean flapping;

    /** Open in old readings: the rest of the import may yet clear it. */
    boolean old;

    boolean unrouted;

    /** The window that holds its messages back. */
    @Nullable
    String silencedBy;

    /** The silent sensor's alert whose message stands for this one's. */
    @Nullable
    String leader;

    /** When a follower whose leader has ended speaks for itself. */
    @Nullable
    Instant releasedAt;

    /** Its value when someone acknowledged it. */
    @Nullable
    Double acknowledgedValue;

    /** By receiver. */
    final Map<String, Told> told = new TreeMap<>();

    /** @param expectsEnd whether the receiver believes it open, and wants to hear when it is not */
    record Told(int wave, Instant at, boolean expectsEnd) {}

    @JsonCreator
    @SuppressWarnings("NullAway.Init") // Records attaches the alert when it loads a case.
    Case(@JsonProperty("id") String id) {
        this.id = id;
    }

    /** A wave that nobody has heard of yet is taken over, and keeps its reason. */
    void beginWave(Reason why, Severity level, Instant now) {
        boolean takenOver = isUnannounced();
        if (!takenOver || level.isWorseThan(severity)) {
            severity = level;
        }
        if (!takenOver) {
            reason = why;
            wave++;
        }
        startedAt = now;
        unrouted = false;
        announcedAt = null;
        leader = null;
        releasedAt = null;
    }

    boolean isUnannounced() {
        return wave > 0 && announcedAt == null;
    }

    Finding finding() {
        return alert.finding();
    }

    /** Open by measurement, and not closed by a person. */
    boolean isLive() {
        return finding().isOpen() && alert.closure() == null;
    }

    boolean isAcknowledged() {
        return alert.acknowledgedAt() != null;
    }

    boolean wasTold(String receiver) {
        Told last = told.get(receiver);
        return last != null && last.wave() == wave;
    }

    boolean isExpectingEnd(String receiver) {
        Told last = told.get(receiver);
        return last != null && last.expectsEnd();
    }
}
