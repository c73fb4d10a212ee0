package org.bearingwatch.history.store;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.reading.Mark;
import org.bearingwatch.model.reading.SensorFault;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A mark in epoch milliseconds, both ends included. An open one ends at {@link #OPEN}, so that one comparison finds
 * overlaps, and so that it overwrites an earlier end in InfluxDB, which merges the fields of two points.
 */
record StoredMark(Series series, SensorFault fault, long from, long until) {
    private static final Logger LOG = LoggerFactory.getLogger(StoredMark.class);
    private static final long OPEN = Span.END_OF_TIME;
    private static final Instant END = Instant.ofEpochMilli(OPEN);

    /** The monitor writes no others, but anyone can write to the topic. */
    static List<StoredMark> storable(List<Mark> marks) {
        List<StoredMark> storable = marks.stream()
                .filter(StoredMark::isStorable)
                .map(StoredMark::of)
                .toList();
        if (storable.size() < marks.size()) {
            LOG.error(
                    "Passed over {} marks with a missing field, a bad id or an impossible time",
                    marks.size() - storable.size());
        }
        return storable;
    }

    private static boolean isStorable(Mark mark) {
        return Stream.of(mark.bridge(), mark.sensor(), mark.fault(), mark.from())
                        .allMatch(Objects::nonNull)
                && new Series(mark.bridge(), mark.sensor()).isValid()
                && !mark.from().isBefore(Instant.EPOCH)
                && mark.from().isBefore(END)
                && (mark.until() == null || !mark.until().isBefore(mark.from()));
    }

    private static StoredMark of(Mark mark) {
        Instant until = mark.until();
        return new StoredMark(
                new Series(mark.bridge(), mark.sensor()),
                mark.fault(),
                mark.from().toEpochMilli(),
                until == null || until.isAfter(END) ? OPEN : until.toEpochMilli());
    }

    static Mark read(Series series, String fault, long from, long until) {
        return new Mark(
                series.bridge(),
                series.sensor(),
                Json.mapper().convertValue(fault, SensorFault.class),
                Instant.ofEpochMilli(from),
                until == OPEN ? null : Instant.ofEpochMilli(until));
    }
}
