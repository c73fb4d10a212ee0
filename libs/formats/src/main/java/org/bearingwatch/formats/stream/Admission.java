package org.bearingwatch.formats.stream;

import static java.util.Objects.requireNonNull;

import java.time.DateTimeException;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;
import org.bearingwatch.model.bridge.Description;
import org.bearingwatch.model.bridge.Sensor;
import org.bearingwatch.model.reading.Reading;
import org.bearingwatch.model.reading.RejectionCause;

/** The judgement on a submission. The console tells it to the sender, and ingest acts on it. */
public sealed interface Admission permits Admission.Admitted, Refusal {
    record Admitted(Description description, Sensor sensor, Instant time) implements Admission {}

    /** @param descriptions finds a bridge's newest */
    static Admission of(
            Submission submission, Function<String, Optional<Description>> descriptions, Instant receivedAt) {
        if (submission.refusal() != null) {
            return submission.refusal();
        }
        String bridge = requireNonNull(submission.bridge());
        Description description = descriptions.apply(bridge).orElse(null);
        if (description == null) {
            return new Refusal(RejectionCause.UNKNOWN_BRIDGE, "bridge: " + bridge + " is not registered");
        }
        Sensor sensor =
                description.bridge().sensor(requireNonNull(submission.sensor())).orElse(null);
        if (sensor == null) {
            return new Refusal(
                    RejectionCause.UNKNOWN_SENSOR,
                    "sensor: version %d of %s has no sensor %s"
                            .formatted(description.version(), bridge, submission.sensor()));
        }
        Instant time;
        try {
            time = StreamTimes.parse(
                    requireNonNull(submission.time()), description.bridge().timeZone(), receivedAt);
        } catch (DateTimeException e) {
            return new Refusal(RejectionCause.BAD_TIME, requireNonNull(e.getMessage()));
        }
        if (time.isAfter(receivedAt.plus(Reading.CLOCK_TOLERANCE))) {
            return new Refusal(
                    RejectionCause.FUTURE_TIME,
                    "time: %s is in the future, more than %d minutes after it arrived at %s"
                            .formatted(time, Reading.CLOCK_TOLERANCE.toMinutes(), receivedAt));
        }
        return new Admitted(description, sensor, time);
    }
}
