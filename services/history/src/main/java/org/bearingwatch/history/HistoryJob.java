package org.bearingwatch.history;

import com.fasterxml.jackson.core.JsonProcessingException;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.kafka.KafkaClientMetrics;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;
import org.bearingwatch.history.store.SeriesStore;
import org.bearingwatch.history.store.StoreDownException;
import org.bearingwatch.messaging.Backlog;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.bridge.Description;
import org.bearingwatch.model.reading.Rejection;
import org.bearingwatch.runtime.LoopJob;
import org.bearingwatch.runtime.ServiceSettings;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Writes the measurements and marks topics to the store, and only then commits. Each store has a consumer group of its own, so a
 * new or emptied one gets everything that Kafka still holds.
 */
@Singleton
final class HistoryJob extends LoopJob {
    private static final Logger LOG = LoggerFactory.getLogger(HistoryJob.class);
    private static final Duration POLL = Duration.ofMillis(500);
    private static final Duration BETWEEN_CHECKS = Duration.ofSeconds(3);
    private static final Duration BETWEEN_RETRIES = Duration.ofSeconds(1);
    private static final Duration BETWEEN_REMINDERS = Duration.ofMinutes(10);

    private final ServiceSettings service;
    private final SeriesStore store;
    private final Calibrations calibrations;
    private final WriteGate gate;
    private final MeterRegistry registry;
    private final Counter stored;
    private final Counter recalibrated;
    private final Counter refused;
    private final Counter failures;
    private final Timer writes;
    private @Nullable Instant outageLoggedAt;

    HistoryJob(
            ServiceSettings service,
            SeriesStore store,
            Calibrations calibrations,
            WriteGate gate,
            MeterRegistry registry) {
        super("history");
        this.service = service;
        this.store = store;
        this.gate = gate;
        this.calibrations = calibrations;
        this.registry = registry;
        this.recalibrated = registry.counter("bearingwatch.history.recalibrated");
        this.stored = registry.counter("bearingwatch.history.stored");
        this.refused = registry.counter("bearingwatch.history.refused");
        this.failures = registry.counter("bearingwatch.history.store.failures");
        this.writes = registry.timer("bearingwatch.history.write");
    }

    @Override
    protected void run() throws InterruptedException, ExecutionException, JsonProcessingException {
        if (!calibrations.isReady()) {
            return;
        }
        try {
            consume(store.open());
        } catch (StoreDownException e) {
            noteDown(e);
        }
    }

    private void consume(String identity)
            throws StoreDownException, InterruptedException, ExecutionException, JsonProcessingException {
        try (KafkaConsumer<String, byte[]> consumer = Cluster.consumer(consumerSettings(identity));
                KafkaClientMetrics metrics = new KafkaClientMetrics(consumer);
                KafkaProducer<String, byte[]> producer =
                        Cluster.producer(service.cluster().producerSettings())) {
            metrics.bindTo(registry);
            consumer.subscribe(
                    List.of(Topics.MEASUREMENTS.name(), Topics.MARKS.name(), Topics.BRIDGES.name()),
                    new Assignments(consumer, gate));
            long checkedAt = System.nanoTime();
            while (isRunning()) {
                ConsumerRecords<String, byte[]> records = consumer.poll(POLL);
                if (!records.isEmpty()) {
                    Delivery delivery = new Delivery(records, calibrations);
                    List<SeriesStore.Refusal> refusals = writeUntilStored(delivery, identity);
                    if (!refusals.isEmpty()) {
                        setAside(delivery.rejections(refusals), producer);
                    }
                    for (Description description : delivery.descriptions()) {
                        recalibrated.increment(gate.change(
                                        Set.of(description.bridge().id()),
                                        () -> new Recalibrator(store, calibrations).apply(description))
                                .doubleValue());
                    }
                    consumer.commitSync(records.nextOffsets());
                    stored.increment(delivery.points().size() - refusals.size());
                }
                if (System.nanoTime() - checkedAt > BETWEEN_CHECKS.toNanos()) {
                    if (!store.open().equals(identity)) {
                        LOG.warn("The store was emptied or replaced: writing all that Kafka still holds");
                        return;
                    }
                    checkedAt = System.nanoTime();
                }
                noteUp();
            }
        } finally {
            gate.assigned(Set.of(), 1);
        }
    }

    private record Assignments(KafkaConsumer<String, byte[]> consumer, WriteGate gate)
            implements ConsumerRebalanceListener {
        @Override
        public void onPartitionsRevoked(Collection<TopicPartition> revoked) {
            gate.assigned(Set.of(), 1);
        }

        @Override
        public void onPartitionsAssigned(Collection<TopicPartition> added) {
            String topic = Topics.MEASUREMENTS.name();
            gate.assigned(
                    consumer.assignment().stream()
                            .filter(partition -> partition.topic().equals(topic))
                            .map(TopicPartition::partition)
                            .collect(Collectors.toSet()),
                    Math.max(1, consumer.partitionsFor(topic).size()));
        }
    }

    /** Stays here while the store answers but takes no write, as when its disk is full. */
    private List<SeriesStore.Refusal> writeUntilStored(Delivery delivery, String identity)
            throws StoreDownException, InterruptedException {
        while (true) {
            try {
                Timer.Sample sample = Timer.start(registry);
                if (!delivery.marks().isEmpty()) {
                    store.mark(delivery.marks());
                }
                List<SeriesStore.Refusal> refusals =
                        gate.write(delivery.points(), () -> store.write(delivery.points()));
                sample.stop(writes);
                return refusals;
            } catch (StoreDownException e) {
                noteDown(e);
                Thread.sleep(BETWEEN_RETRIES.toMillis());
                if (!isRunning() || !store.open().equals(identity)) {
                    throw e;
                }
            }
        }
    }

    private void setAside(List<Rejection> rejections, KafkaProducer<String, byte[]> producer)
            throws InterruptedException, ExecutionException {
        List<Future<RecordMetadata>> sends = rejections.stream()
                .map(Topics.REJECTED::record)
                .map(producer::send)
                .toList();
        for (Future<RecordMetadata> send : sends) {
            send.get();
        }
        if (refused.count() == 0) {
            LOG.warn(
                    "A reading was not stored. It and any others are on {}. {}",
                    Topics.REJECTED.name(),
                    rejections.get(0).reason());
        }
        refused.increment(rejections.size());
    }

    private void noteDown(StoreDownException cause) {
        setReady(false);
        failures.increment();
        Instant now = Instant.now();
        if (outageLoggedAt == null || now.isAfter(outageLoggedAt.plus(BETWEEN_REMINDERS))) {
            LOG.error("{}. Readings wait in Kafka.", cause.getMessage());
            outageLoggedAt = now;
        }
    }

    private void noteUp() {
        setReady(true);
        if (outageLoggedAt != null) {
            LOG.info("The store works again");
            outageLoggedAt = null;
        }
    }

    private Properties consumerSettings(String identity) {
        Properties settings =
                service.cluster().consumerSettings(Backlog.HISTORY_GROUP_PREFIX + identity, service.instance());
        // Every write ends with a sync, so a trickle is gathered into a few writes a second.
        settings.put(ConsumerConfig.FETCH_MIN_BYTES_CONFIG, 64 << 10);
        settings.put(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, 250);
        // Fetches count compressed bytes, and a poll must fit in memory.
        settings.put(ConsumerConfig.MAX_PARTITION_FETCH_BYTES_CONFIG, 256 << 10);
        settings.put(ConsumerConfig.MAX_POLL_RECORDS_CONFIG, 5_000);
        // Finding refused points one by one takes long, and losing the partitions would start it all again.
        settings.put(ConsumerConfig.MAX_POLL_INTERVAL_MS_CONFIG, (int)
                Duration.ofHours(1).toMillis());
        return settings;
    }
}
