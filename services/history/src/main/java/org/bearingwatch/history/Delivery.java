package org.bearingwatch.history;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.bearingwatch.history.store.Point;
import org.bearingwatch.history.store.Series;
import org.bearingwatch.history.store.SeriesStore;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.bridge.Description;
import org.bearingwatch.model.bridge.Ids;
import org.bearingwatch.model.reading.Mark;
import org.bearingwatch.model.reading.MeasurementBatch;
import org.bearingwatch.model.reading.Reading;
import org.bearingwatch.model.reading.Rejection;
import org.bearingwatch.model.reading.RejectionCause;

/** The points, marks and descriptions of one poll, and where on the topic each point came from. */
final class Delivery {
    private final List<Point> points = new ArrayList<>();
    private final List<Mark> marks = new ArrayList<>();
    private final List<Source> sources = new ArrayList<>();

    private final List<Description> descriptions = new ArrayList<>();
    private final Calibrations calibrations;

    private record Source(String place, Instant receivedAt, List<Point> points) {}

    Delivery(ConsumerRecords<String, byte[]> records, Calibrations calibrations) {
        this.calibrations = calibrations;
        for (ConsumerRecord<String, byte[]> record : records.records(Topics.BRIDGES.name())) {
            Topics.BRIDGES.decode(record.value()).ifPresent(descriptions::add);
        }
        for (ConsumerRecord<String, byte[]> record : records.records(Topics.MEASUREMENTS.name())) {
            Topics.MEASUREMENTS
                    .decode(record.value())
                    .ifPresent(batch -> add(batch, record.partition() + ":" + record.offset()));
        }
        for (ConsumerRecord<String, byte[]> record : records.records(Topics.MARKS.name())) {
            Topics.MARKS.decode(record.value()).ifPresent(marks::add);
        }
    }

    private void add(MeasurementBatch batch, String place) {
        List<Point> added = batch.measurements().stream()
                .map(each -> new Point(
                        new Series(batch.bridge(), each.sensor()),
                        each.epochMillis(),
                        each.raw(),
                        each.value(),
                        batch.descriptionVersion()))
                // It may have been on its way while its calibration was corrected.
                .map(calibrations::applyTo)
                .toList();
        points.addAll(added);
        sources.add(new Source(place, batch.receivedAt(), added));
    }

    List<Description> descriptions() {
        return descriptions;
    }

    List<Mark> marks() {
        return marks;
    }

    List<Point> points() {
        return points;
    }

    /** Each holds the raw reading as a logger would send it, so that it can be replayed. */
    List<Rejection> rejections(List<SeriesStore.Refusal> refusals) throws JsonProcessingException {
        IdentityHashMap<Point, String> reasons = new IdentityHashMap<>();
        refusals.forEach(refusal -> reasons.put(refusal.point(), refusal.reason()));
        List<Rejection> rejections = new ArrayList<>();
        for (Source source : sources) {
            for (int index = 0; index < source.points().size(); index++) {
                Point point = source.points().get(index);
                String reason = reasons.get(point);
                if (reason != null) {
                    rejections.add(rejection(
                            "measurements:" + source.place() + ":" + index, source.receivedAt(), point, reason));
                }
            }
        }
        return rejections;
    }

    private static Rejection rejection(String origin, Instant receivedAt, Point point, String reason)
            throws JsonProcessingException {
        Series series = point.series();
        Reading reading =
                new Reading(series.bridge(), series.sensor(), Instant.ofEpochMilli(point.epochMillis()), point.raw());
        return new Rejection(
                origin,
                receivedAt,
                RejectionCause.NOT_STORED,
                reason,
                Ids.isValid(series.bridge()) ? series.bridge() : null,
                Ids.isValid(series.sensor()) ? series.sensor() : null,
                Rejection.Payload.of(Json.mapper().writeValueAsBytes(reading)));
    }
}
