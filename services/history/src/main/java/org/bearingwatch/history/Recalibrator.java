package org.bearingwatch.history;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.common.KafkaException;
import org.bearingwatch.history.store.Point;
import org.bearingwatch.history.store.Series;
import org.bearingwatch.history.store.SeriesStore;
import org.bearingwatch.history.store.Span;
import org.bearingwatch.history.store.StoreDownException;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.bridge.Description;
import org.bearingwatch.model.history.StoredReading;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Writes a corrected calibration into the stored values, for the charts and for those who query the store themselves. */
final class Recalibrator {
    private static final Logger LOG = LoggerFactory.getLogger(Recalibrator.class);
    private static final int PAGE = 20_000;
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final SeriesStore store;
    private final Calibrations calibrations;

    Recalibrator(SeriesStore store, Calibrations calibrations) {
        this.store = store;
        this.calibrations = calibrations;
    }

    /** Doing it twice changes nothing. Returns how many values it has changed. */
    long apply(Description description) throws StoreDownException, InterruptedException {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!calibrations.knows(description.bridge().id(), description.version())) {
            if (System.nanoTime() - deadline > 0) {
                throw new KafkaException("no progress in reading " + Topics.BRIDGES.name());
            }
            TimeUnit.MILLISECONDS.sleep(20);
        }
        long changed = 0;
        for (Series series : calibrations.changedBy(description)) {
            changed += rewrite(series);
        }
        return changed;
    }

    private long rewrite(Series series) throws StoreDownException {
        long changed = 0;
        Instant from = Instant.MIN;
        List<StoredReading> page;
        do {
            page = store.unmarkedReadings(series, Span.of(from, Instant.MAX), PAGE);
            List<Point> points = new ArrayList<>();
            for (StoredReading stored : page) {
                StoredReading right = calibrations.applyTo(series, stored);
                if (!right.equals(stored)) {
                    points.add(new Point(
                            series,
                            right.time().toEpochMilli(),
                            right.raw(),
                            right.value(),
                            right.descriptionVersion()));
                }
                from = stored.time().plusMillis(1);
            }
            List<SeriesStore.Refusal> refusals = points.isEmpty() ? List.of() : store.write(points);
            if (!refusals.isEmpty()) {
                LOG.warn(
                        "{} values of {} keep their old calibration: {}",
                        refusals.size(),
                        series,
                        refusals.get(0).reason());
            }
            changed += points.size() - refusals.size();
        } while (page.size() == PAGE);
        return changed;
    }
}
