package org.bearingwatch.cli.evidence;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import org.bearingwatch.assessment.SensorHistory;
import org.bearingwatch.assessment.SensorHistory.DuringInspection;
import org.bearingwatch.model.bridge.Sensor;
import org.bearingwatch.model.history.Envelope;
import org.bearingwatch.model.history.Summary;
import org.bearingwatch.model.inspection.Inspection;
import org.bearingwatch.model.reading.Mark;
import org.bearingwatch.model.reading.Sample;
import org.jspecify.annotations.Nullable;

/** One sensor's readings as history would sum them up: the last value at each time, unless a mark covers it. */
final class SoundReadings {
    private final Sensor sensor;
    private final NavigableSet<Mark> marks =
            new TreeSet<>(Comparator.comparing(Mark::from).thenComparing(Mark::fault));
    private final List<Visit> visits;
    private long firstMillis = Long.MAX_VALUE;
    private long lastMillis;
    private Instant markedUntil = Instant.MIN;
    private @Nullable Sample held;
    private @Nullable Tally whole;

    private @Nullable Detail detail;

    private record Detail(Tally all, Tally days) {}

    private record Visit(String key, Instant from, Instant until, Tally tally) {}

    SoundReadings(Sensor sensor, List<Inspection> inspections, ZoneId zone) {
        this.sensor = sensor;
        this.visits = inspections.stream()
                .map(visit -> new Visit(
                        visit.key(), visit.comparedFrom(zone), visit.comparedUntil(zone), new Tally(Long.MAX_VALUE)))
                .toList();
    }

    /** Every time and every mark comes before the first {@link #add}. */
    void expect(Instant time) {
        firstMillis = Math.min(firstMillis, time.toEpochMilli());
        lastMillis = Math.max(lastMillis, time.toEpochMilli());
    }

    void mark(Mark mark) {
        marks.remove(mark);
        marks.add(mark);
    }

    void keepDetail() {
        detail = new Detail(wholeTally(), new Tally(Duration.ofDays(1).toMillis()));
    }

    /** Buckets are aligned to the epoch, which can cost one more. */
    private Tally wholeTally() {
        return new Tally(Math.max(0, lastMillis - firstMillis) / (Summary.DEFAULT_BUCKETS - 1) + 1);
    }

    Optional<Summary> all() {
        return requireNonNull(detail).all().summary();
    }

    List<Envelope.Bucket> days() {
        return requireNonNull(detail)
                .days()
                .summary()
                .map(days -> days.series().items())
                .orElse(List.of());
    }

    /** Oldest first. */
    void add(Sample raw) {
        if (held != null && !held.time().equals(raw.time())) {
            count(held);
        }
        held = raw;
    }

    private void count(Sample raw) {
        Instant time = raw.time();
        while (!marks.isEmpty() && !marks.first().from().isAfter(time)) {
            Instant until = requireNonNullElse(requireNonNull(marks.pollFirst()).until(), Instant.MAX);
            markedUntil = until.isAfter(markedUntil) ? until : markedUntil;
        }
        Sample value = new Sample(time, sensor.calibrate(time.toEpochMilli(), raw.value()));
        if (detail != null) {
            detail.all().add(value);
        }
        if (!time.isAfter(markedUntil)) {
            return;
        }
        if (whole == null) {
            whole = wholeTally();
        }
        if (detail != null) {
            detail.days().add(value);
        }
        whole.add(value);
        for (Visit visit : visits) {
            if (!time.isBefore(visit.from()) && time.isBefore(visit.until())) {
                visit.tally().add(value);
            }
        }
    }

    /** Empty if no reading is sound. */
    Optional<SensorHistory> finish() {
        if (held != null) {
            count(held);
            held = null;
        }
        List<DuringInspection> during = visits.stream()
                .flatMap(visit -> visit.tally().summary().map(span -> DuringInspection.of(visit.key(), span)).stream())
                .toList();
        return Optional.ofNullable(whole)
                .flatMap(Tally::summary)
                .map(all -> SensorHistory.of(sensor.id(), all, during));
    }
}
