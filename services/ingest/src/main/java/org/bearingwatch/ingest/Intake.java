package org.bearingwatch.ingest;

import static java.util.Objects.requireNonNull;

import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.bearingwatch.formats.stream.ReadingJson;
import org.bearingwatch.formats.stream.StreamTimes;
import org.bearingwatch.formats.stream.Submission;
import org.bearingwatch.formats.stream.Submission.Problem;
import org.bearingwatch.model.bridge.Description;
import org.bearingwatch.model.bridge.Sensor;
import org.bearingwatch.model.reading.Measurement;
import org.bearingwatch.model.reading.MeasurementBatch;
import org.bearingwatch.model.reading.Reading;
import org.bearingwatch.model.reading.Rejection;
import org.bearingwatch.model.reading.RejectionCause;
import org.jspecify.annotations.Nullable;

/** Sorts the records of one poll into calibrated batches, one bridge each, and rejections. */
final class Intake {
    private static final int LARGEST_BATCH = 5_000;

    private final Function<String, Optional<Description>> descriptions;
    private final Map<String, Integer> announcedVersions;
    private final Map<String, Collected> byBridge = new LinkedHashMap<>();
    private final List<Rejection> rejections = new ArrayList<>();

    private static final class Collected {
        final Description description;
        final List<Measurement> measurements = new ArrayList<>();
        Instant receivedAt = Instant.EPOCH;

        Collected(Description description) {
            this.description = description;
        }
    }

    /** @param announcedVersions for each bridge, the description that this writer last put into a batch */
    Intake(Function<String, Optional<Description>> descriptions, Map<String, Integer> announcedVersions) {
        this.descriptions = descriptions;
        this.announcedVersions = announcedVersions;
    }

    /** @param origin {@code partition:offset} */
    void add(byte[] record, Supplier<String> origin, Instant receivedAt) {
        for (Submission submission : ReadingJson.parse(record)) {
            Problem problem = submission.problem() == null ? accept(submission, receivedAt) : submission.problem();
            if (problem != null) {
                rejections.add(new Rejection(
                        origin.get() + (submission.index() < 0 ? "" : ":" + submission.index()),
                        receivedAt,
                        problem.cause(),
                        problem.reason(),
                        submission.bridge(),
                        submission.sensor(),
                        Rejection.Payload.of(Arrays.copyOfRange(record, submission.start(), submission.end()))));
            }
        }
    }

    private @Nullable Problem accept(Submission submission, Instant receivedAt) {
        String bridgeId = requireNonNull(submission.bridge());
        Description description = descriptions.apply(bridgeId).orElse(null);
        if (description == null) {
            return new Problem(RejectionCause.UNKNOWN_BRIDGE, "bridge: " + bridgeId + " is not registered");
        }
        Sensor sensor =
                description.bridge().sensor(requireNonNull(submission.sensor())).orElse(null);
        if (sensor == null) {
            return new Problem(
                    RejectionCause.UNKNOWN_SENSOR,
                    "sensor: version %d of %s has no sensor %s"
                            .formatted(description.version(), bridgeId, submission.sensor()));
        }
        Instant time;
        try {
            time = StreamTimes.parse(
                    requireNonNull(submission.time()), description.bridge().timeZone(), receivedAt);
        } catch (DateTimeException e) {
            return new Problem(RejectionCause.BAD_TIME, requireNonNull(e.getMessage()));
        }
        if (time.isAfter(receivedAt.plus(Reading.CLOCK_TOLERANCE))) {
            return new Problem(
                    RejectionCause.FUTURE_TIME,
                    "time: %s is in the future, more than %d minutes after it arrived at %s"
                            .formatted(time, Reading.CLOCK_TOLERANCE.toMinutes(), receivedAt));
        }
        Collected collected = byBridge.computeIfAbsent(bridgeId, id -> new Collected(description));
        collected.receivedAt = receivedAt;
        collected.measurements.add(new Measurement(
                sensor.id(),
                time.toEpochMilli(),
                submission.value(),
                sensor.calibrate(time.toEpochMilli(), submission.value())));
        return null;
    }

    List<Rejection> rejections() {
        return rejections;
    }

    /** To be called once, and counts the descriptions in the result as announced. */
    List<MeasurementBatch> batches() {
        List<MeasurementBatch> batches = new ArrayList<>();
        byBridge.forEach((bridge, collected) -> {
            List<Measurement> all = collected.measurements;
            all.sort(Comparator.comparingLong(Measurement::epochMillis));
            Integer version = collected.description.version();
            for (int from = 0; from < all.size(); from += LARGEST_BATCH) {
                boolean announced = version.equals(announcedVersions.put(bridge, version));
                batches.add(new MeasurementBatch(
                        bridge,
                        version,
                        collected.receivedAt,
                        announced ? null : collected.description,
                        all.subList(from, Math.min(all.size(), from + LARGEST_BATCH))));
            }
        });
        return batches;
    }
}
