package org.bearingwatch.history;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.apache.kafka.common.KafkaException;
import org.bearingwatch.history.store.Pick;
import org.bearingwatch.history.store.Rollup;
import org.bearingwatch.history.store.Rollups;
import org.bearingwatch.history.store.Series;
import org.bearingwatch.history.store.SeriesStore;
import org.bearingwatch.history.store.Span;
import org.bearingwatch.history.store.StoreDownException;
import org.bearingwatch.history.store.Tier;
import org.bearingwatch.messaging.Backlog;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.runtime.LoopJob;
import org.bearingwatch.runtime.ServiceSettings;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Replaces old readings with the extremes of their hours, once a day. */
@Singleton
final class RollupJob extends LoopJob {
    private static final Logger LOG = LoggerFactory.getLogger(RollupJob.class);
    private static final Duration BETWEEN_PASSES = Duration.ofDays(1);
    private static final Duration SHORTEST_PAUSE = Duration.ofSeconds(1);
    private static final Duration LONGEST_PAUSE = Duration.ofHours(1);

    private final Cluster cluster;
    private final SeriesStore store;
    private final Calibrations calibrations;
    private final RollupAge age;
    private final WriteGate gate;
    private final Counter written;
    private final Counter failures;
    private final Counter postponements;

    /** The sensors of each bridge that has yet to have its turn. */
    private List<List<Series>> waiting = List.of();

    private Instant retryAt = Instant.MAX;
    private Duration pause = SHORTEST_PAUSE;

    private enum Step {
        ROLLED_UP,
        NOT_YET,
        NOTHING_TO_DO
    }

    RollupJob(
            ServiceSettings service,
            SeriesStore store,
            Calibrations calibrations,
            RollupAge age,
            WriteGate gate,
            MeterRegistry registry) {
        super("rollups");
        this.cluster = service.cluster();
        this.store = store;
        this.calibrations = calibrations;
        this.age = age;
        this.gate = gate;
        this.written = registry.counter("bearingwatch.history.rollups");
        this.postponements = registry.counter("bearingwatch.history.rollup.postponements");
        this.failures = registry.counter("bearingwatch.history.rollup.failures");
    }

    @Override
    protected void run() throws InterruptedException {
        setReady(true);
        Instant passedFor = Instant.MIN;
        Instant nextPass = Instant.MAX;
        while (isRunning()) {
            Instant assignedAt = age.isSet() ? gate.assignedAt().orElse(null) : null;
            try {
                if (assignedAt != null
                        && (!assignedAt.equals(passedFor) || Instant.now().isAfter(nextPass))) {
                    passedFor = assignedAt;
                    nextPass = Instant.now().plus(BETWEEN_PASSES);
                    waiting = List.copyOf(store.series().stream()
                            .collect(Collectors.groupingBy(Series::bridge))
                            .values());
                    pause = SHORTEST_PAUSE;
                    serveWaiting();
                } else if (!waiting.isEmpty() && Instant.now().isAfter(retryAt)) {
                    serveWaiting();
                }
            } catch (StoreDownException | KafkaException e) {
                failures.increment();
                LOG.error("Old readings are not rolled up, and stay as they are: {}", e.getMessage());
                waiting = List.of();
                nextPass = Instant.now().plus(LONGEST_PAUSE);
            }
            TimeUnit.MILLISECONDS.sleep(500);
        }
    }

    private void serveWaiting() throws StoreDownException, InterruptedException {
        List<List<Series>> postponed = new ArrayList<>();
        for (List<Series> sensors : waiting) {
            Step step = Step.ROLLED_UP;
            while (step == Step.ROLLED_UP && isRunning()) {
                step = rollUpOldestBlock(sensors);
            }
            if (step == Step.NOT_YET) {
                postponed.add(sensors);
            }
        }
        postponements.increment(postponed.size());
        waiting = postponed;
        retryAt = Instant.now().plus(pause);
        pause = Collections.min(List.of(pause.multipliedBy(2), LONGEST_PAUSE));
    }

    /** @param sensors of one bridge */
    private Step rollUpOldestBlock(List<Series> sensors) throws StoreDownException, InterruptedException {
        String bridge = sensors.get(0).bridge();
        Instant began = Instant.now();
        Integer partition = gate.ownPartitionOf(bridge).orElse(null);
        Span block = partition == null ? null : oldestBlock(sensors, began).orElse(null);
        if (partition == null || block == null) {
            return Step.NOTHING_TO_DO;
        }
        if (!gate.isSettled(bridge, began) || marksMayCome(bridge, partition)) {
            return Step.NOT_YET;
        }
        // Where deleting is not allowed, every reading would count twice.
        store.dropReadings(sensors, new Span(block.from(), block.from()));
        List<Rollup> rollups = new ArrayList<>();
        for (Series series : sensors) {
            rollups.addAll(Rollups.of(store, series, block, calibrations.newest(series)));
        }
        return gate.ifSettled(bridge, began, () -> {
                    store.writeRollups(rollups);
                    store.dropReadings(sensors, block);
                    if (oldestBlock(sensors, began).equals(Optional.of(block))) {
                        throw new StoreDownException("The store has not deleted the readings of " + bridge);
                    }
                    written.increment(rollups.size());
                    return Step.ROLLED_UP;
                })
                .orElse(Step.NOT_YET);
    }

    /** A spike that is not marked yet would be kept in place of its hour's true extreme. */
    private boolean marksMayCome(String bridge, int partition) throws StoreDownException {
        List<String> own = List.of(Backlog.HISTORY_GROUP_PREFIX + store.open());
        try (Backlog backlog = new Backlog(cluster, bridge, partition)) {
            return backlog.holds(
                            backlog.unread(List.of(Backlog.MONITOR_GROUP), Topics.MEASUREMENTS), gate.watchfulSince())
                    || backlog.holds(backlog.unread(own, Topics.MARKS), Instant.MAX);
        }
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
