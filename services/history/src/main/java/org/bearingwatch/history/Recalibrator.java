package org.bearingwatch.history;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.common.KafkaException;
import org.bearingwatch.history.store.Pages;
import org.bearingwatch.history.store.Point;
import org.bearingwatch.history.store.Rollup;
import org.bearingwatch.history.store.Series;
import org.bearingwatch.history.store.SeriesStore;
import org.bearingwatch.history.store.Span;
import org.bearingwatch.history.store.StoreDownException;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.bridge.Calibration;
import org.bearingwatch.model.bridge.Description;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Writes a corrected calibration into the stored values, for the charts and for those who query the store themselves. */
final class Recalibrator {
    private static final Logger LOG = LoggerFactory.getLogger(Recalibrator.class);
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final SeriesStore store;
    private final Calibrations calibrations;
    private long changed;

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
        for (Series series : calibrations.changedBy(description)) {
            rewrite(series);
        }
        return changed;
    }

    private void rewrite(Series series) throws StoreDownException {
        Pages.ofPoints(store, series, Span.ALWAYS, page -> {
            List<Point> points =
                    page.stream().flatMap(point -> corrected(point).stream()).toList();
            List<SeriesStore.Refusal> refusals = points.isEmpty() ? List.of() : store.write(points);
            if (!refusals.isEmpty()) {
                LOG.warn(
                        "{} values of {} keep their old calibration: {}",
                        refusals.size(),
                        series,
                        refusals.get(0).reason());
            }
            changed += points.size() - refusals.size();
        });
        Calibration calibration = calibrations.newest(series);
        Pages.ofRollups(store, series, Span.ALWAYS, page -> {
            List<Rollup> rollups = page.stream()
                    .flatMap(rollup -> corrected(rollup.kept()).stream()
                            .map(kept -> new Rollup(
                                    kept,
                                    rollup.count(),
                                    rollup.rawMean(),
                                    calibration.apply(kept.epochMillis(), rollup.rawMean()))))
                    .toList();
            store.writeRollups(rollups);
            changed += rollups.size();
        });
    }

    private Optional<Point> corrected(Point stored) {
        return Optional.of(calibrations.applyTo(stored)).filter(right -> !right.equals(stored));
    }
}
