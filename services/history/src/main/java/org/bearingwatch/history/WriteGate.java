package org.bearingwatch.history;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.kafka.common.utils.Utils;
import org.bearingwatch.history.store.Point;
import org.bearingwatch.history.store.StoreDownException;

/** Keeps a rollup from dropping a reading that it has not seen. Only the instance that writes a bridge rolls it up. */
@Singleton
final class WriteGate {
    /** An import must have ended. */
    private static final Duration QUIET = Duration.ofHours(1);

    private final RollupAge age;
    private final Clock clock;
    private final Map<String, Instant> disturbedAt = new HashMap<>();
    private Set<Integer> partitions = Set.of();
    private int partitionCount = 1;
    private Instant assignedAt = Instant.MIN;

    interface Work<T> {
        T run() throws StoreDownException, InterruptedException;
    }

    @Inject
    WriteGate(RollupAge age) {
        this(age, Clock.systemUTC());
    }

    WriteGate(RollupAge age, Clock clock) {
        this.age = age;
        this.clock = clock;
    }

    /** @param own of the measurements topic's {@code all} */
    synchronized void assigned(Set<Integer> own, int all) {
        partitions = own;
        partitionCount = all;
        assignedAt = clock.instant();
    }

    /** Empty while it has no partitions. */
    synchronized Optional<Instant> assignedAt() {
        return partitions.isEmpty() ? Optional.empty() : Optional.of(assignedAt);
    }

    synchronized <T> T write(List<Point> points, Work<T> work) throws StoreDownException, InterruptedException {
        long old = age.boundaryMillis(clock.instant());
        return change(
                points.stream()
                        .filter(point -> point.epochMillis() < old)
                        .map(point -> point.series().bridge())
                        .collect(Collectors.toSet()),
                work);
    }

    /** For work that changes old readings of these bridges. */
    synchronized <T> T change(Set<String> bridges, Work<T> work) throws StoreDownException, InterruptedException {
        try {
            return work.run();
        } finally {
            bridges.forEach(bridge -> disturbedAt.put(bridge, clock.instant()));
        }
    }

    /** Empty if another instance writes the bridge. */
    synchronized Optional<Integer> ownPartitionOf(String bridge) {
        return Optional.of(Utils.toPositive(Utils.murmur2(bridge.getBytes(UTF_8))) % partitionCount)
                .filter(partitions::contains);
    }

    /** What was written before this is unknown to the gate, or has been quiet for long enough. */
    synchronized Instant watchfulSince() {
        return Collections.max(List.of(assignedAt, clock.instant().minus(QUIET)));
    }

    /** Whether the bridge has been this instance's since then, and its old readings have been left alone. */
    synchronized boolean isSettled(String bridge, Instant since) {
        return ownPartitionOf(bridge).isPresent()
                && !assignedAt.isAfter(since)
                && disturbedAt.getOrDefault(bridge, Instant.MIN).isBefore(since.minus(QUIET));
    }

    /** Nothing is written meanwhile. Empty if the bridge is not settled. */
    synchronized <T> Optional<T> ifSettled(String bridge, Instant since, Work<T> work)
            throws StoreDownException, InterruptedException {
        return isSettled(bridge, since) ? Optional.of(work.run()) : Optional.empty();
    }
}
