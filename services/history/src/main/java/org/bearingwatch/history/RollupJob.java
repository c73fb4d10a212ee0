package org.bearingwatch.history;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.bearingwatch.history.store.Pick;
import org.bearingwatch.history.store.Rollup;
import org.bearingwatch.history.store.Rollups;
import org.bearingwatch.history.store.Series;
import org.bearingwatch.history.store.SeriesStore;
import org.bearingwatch.history.store.Span;
import org.bearingwatch.history.store.StoreDownException;
import org.bearingwatch.history.store.Tier;
import org.bearingwatch.runtime.LoopJob;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Replaces old readings with the extremes of their hours, once a day. */
@Singleton
final class RollupJob extends LoopJob {
    private static final Logger LOG = LoggerFactory.getLogger(RollupJob.class);
    private static final Duration BETWEEN_PASSES = Duration.ofDays(1);
    private static final Duration AFTER_FAILURE = Duration.ofHours(1);

    private final SeriesStore store;
    private final Calibrations calibrations;
    private final RollupAge age;
    private final WriteGate gate;
    private final Counter written;
    private final Counter failures;

    RollupJob(SeriesStore store, Calibrations calibrations, RollupAge age, WriteGate gate, MeterRegistry registry) {
        super("rollups");
        this.store = store;
        this.calibrations = calibrations;
        this.age = age;
        this.gate = gate;
        this.written = registry.counter("bearingwatch.history.rollups");
        this.failures = registry.counter("bearingwatch.history.rollup.failures");
    }

    @Override
    protected void run() throws InterruptedException {
        setReady(true);
        Instant passedFor = Instant.MIN;
        Instant next = Instant.MAX;
        while (isRunning()) {
            Instant assignedAt = age.isSet() ? gate.assignedAt().orElse(null) : null;
            if (assignedAt != null
                    && (!assignedAt.equals(passedFor) || Instant.now().isAfter(next))) {
                passedFor = assignedAt;
                next = Instant.now().plus(pass() ? BETWEEN_PASSES : AFTER_FAILURE);
            }
            TimeUnit.MILLISECONDS.sleep(500);
        }
    }

    private boolean pass() throws InterruptedException {
        try {
            Map<String, List<Series>> bridges = store.series().stream().collect(Collectors.groupingBy(Series::bridge));
            for (List<Series> sensors : bridges.values()) {
                boolean more = true;
                while (more && isRunning()) {
                    more = rollUpOldestBlock(sensors);
                }
            }
            return true;
        } catch (StoreDownException e) {
            failures.increment();
            LOG.error("Old readings are not rolled up, and stay as they are: {}", e.getMessage());
            return false;
        }
    }

    /** Of one bridge. False if nothing is to be done now. */
    private boolean rollUpOldestBlock(List<Series> sensors) throws StoreDownException, InterruptedException {
        String bridge = sensors.get(0).bridge();
        Instant began = Instant.now();
        Span block = gate.isSettled(bridge, began) ? oldestBlock(sensors, began).orElse(null) : null;
        if (block == null) {
            return false;
        }
        // Where deleting is not allowed, every reading would count twice.
        store.dropReadings(sensors, new Span(block.from(), block.from()));
        List<Rollup> rollups = new ArrayList<>();
        for (Series series : sensors) {
            rollups.addAll(Rollups.of(store, series, block, calibrations.newest(series)));
        }
        return !rollups.isEmpty()
                && gate.ifSettled(bridge, began, () -> {
                            store.writeRollups(rollups);
                            store.dropReadings(sensors, block);
                            written.increment(rollups.size());
                            return true;
                        })
                        .isPresent();
    }

    private Optional<Span> oldestBlock(List<Series> sensors, Instant now) throws StoreDownException {
        long boundary = age.boundaryMillis(now);
        long oldest = boundary;
        for (Series series : sensors) {
            oldest = store.pick(Tier.READINGS, series, new Span(0, oldest), Pick.FIRST)
                    .map(first -> first.time().toEpochMilli())
                    .orElse(oldest);
        }
        long start = oldest - oldest % RollupAge.BLOCK_MS;
        return oldest < boundary ? Optional.of(new Span(start, start + RollupAge.BLOCK_MS)) : Optional.empty();
    }
}
