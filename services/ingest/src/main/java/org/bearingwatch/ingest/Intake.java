package org.bearingwatch.ingest;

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
import org.bearingwatch.formats.stream.Admission;
import org.bearingwatch.formats.stream.ReadingJson;
import org.bearingwatch.formats.stream.Refusal;
import org.bearingwatch.formats.stream.Submission;
import org.bearingwatch.model.bridge.Description;
import org.bearingwatch.model.bridge.Sensor;
import org.bearingwatch.model.reading.Measurement;
import org.bearingwatch.model.reading.MeasurementBatch;
import org.bearingwatch.model.reading.Rejection;

/** Sorts the records of one transaction into calibrated batches, one bridge each, and rejections. */
final class Intake {
    private static final int LARGEST_BATCH = 5_000;

    private final Function<String, Optional<Description>> descriptions;
    private final Map<String, Integer> announcedVersions;
    private final Map<Version, Collected> byVersion = new LinkedHashMap<>();
    private final List<Rejection> rejections = new ArrayList<>();

    private int size;

    private record Version(String bridge, int number) {}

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
        List<Submission> submissions = ReadingJson.parse(record);
        size += submissions.size();
        for (int index = 0; index < submissions.size(); index++) {
            Submission submission = submissions.get(index);
            Admission admission = Admission.of(submission, descriptions, receivedAt);
            if (admission instanceof Admission.Admitted admitted) {
                accept(admitted, submission.value(), receivedAt);
            } else if (admission instanceof Refusal refusal) {
                Submission.Place place = submission.place();
                rejections.add(new Rejection(
                        origin.get() + (submissions.size() == 1 && place.index() < 0 ? "" : ":" + index),
                        receivedAt,
                        refusal.cause(),
                        refusal.reason() + (submission.source() == null ? "" : " (" + submission.source() + ")"),
                        submission.bridge(),
                        submission.sensor(),
                        Rejection.Payload.of(Arrays.copyOfRange(record, place.start(), place.end()))));
            }
        }
    }

    private void accept(Admission.Admitted admitted, double raw, Instant receivedAt) {
        Description description = admitted.description();
        Collected collected = byVersion.computeIfAbsent(
                new Version(description.bridge().id(), description.version()), key -> new Collected(description));
        collected.receivedAt = receivedAt;
        Sensor sensor = admitted.sensor();
        long time = admitted.time().toEpochMilli();
        collected.measurements.add(new Measurement(sensor.id(), time, raw, sensor.calibrate(time, raw)));
    }

    /** Readings so far, accepted or not. */
    int size() {
        return size;
    }

    List<Rejection> rejections() {
        return rejections;
    }

    /** To be called once, and counts the descriptions in the result as announced. */
    List<MeasurementBatch> batches() {
        List<MeasurementBatch> batches = new ArrayList<>();
        byVersion.forEach((key, collected) -> {
            String bridge = key.bridge();
            List<Measurement> all = collected.measurements;
            all.sort(Comparator.comparingLong(Measurement::epochMillis));
            Integer version = key.number();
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
