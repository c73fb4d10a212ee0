package org.bearingwatch.messaging;

import java.time.Clock;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.common.KafkaException;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Description;
import org.jspecify.annotations.Nullable;

/** Gives descriptions their version numbers. Thread-safe, and safe beside other instances. */
public final class Registry implements AutoCloseable {
    private final Descriptions descriptions;
    private final KafkaProducer<String, byte[]> producer;
    private final Clock clock;

    /** @param changed false if the bridge was already registered exactly so */
    public record Registration(Description description, boolean changed) {}

    public Registry(Cluster cluster, Clock clock) {
        this.descriptions = new Descriptions(cluster);
        this.producer = Cluster.producer(cluster.producerSettings());
        this.clock = clock;
    }

    /**
     * Returns once Kafka has the description, so every reading sent afterwards meets it.
     *
     * @throws KafkaException if the cluster does not answer, or another instance took the same version
     */
    public Registration register(Bridge bridge) {
        return register(bridge, null, version -> {});
    }

    /**
     * As {@link #register(Bridge)}, in the name of an account.
     *
     * @param precondition gets the version that would be replaced, or 0, and throws to prevent that
     */
    public synchronized Registration register(Bridge bridge, @Nullable String by, IntConsumer precondition) {
        descriptions.catchUp();
        precondition.accept(
                descriptions.find(bridge.id()).map(Description::version).orElse(0));
        return registerNext(bridge, by);
    }

    /**
     * Registers a change to the newest version of a registered bridge. It never replaces a version that it did not see.
     *
     * @throws KafkaException as {@link #register} does
     */
    public synchronized Registration amend(String id, String by, UnaryOperator<Bridge> change) {
        descriptions.catchUp();
        return registerNext(change.apply(descriptions.find(id).orElseThrow().bridge()), by);
    }

    private Registration registerNext(Bridge bridge, @Nullable String by) {
        Optional<Description> current = descriptions.find(bridge.id());
        if (current.isPresent() && current.get().bridge().equals(bridge)) {
            return new Registration(current.get(), false);
        }
        int version = current.map(Description::version).orElse(0) + 1;
        Description description = new Description(version, clock.instant().truncatedTo(ChronoUnit.MILLIS), by, bridge);
        Writes.confirmed(producer, List.of(Topics.BRIDGES.record(description)));
        descriptions.catchUp();
        Description winner = descriptions.find(bridge.id()).orElse(description);
        if (!Arrays.equals(Topics.BRIDGES.encode(winner), Topics.BRIDGES.encode(description))) {
            throw new KafkaException("another change to " + bridge.id() + " came at the same moment: try again");
        }
        return new Registration(description, true);
    }

    @Override
    public synchronized void close() {
        descriptions.close();
        producer.close(Duration.ofSeconds(2));
    }
}
