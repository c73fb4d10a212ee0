package org.bearingwatch.ingest;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.kafka.KafkaClientMetrics;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerGroupMetadata;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.record.TimestampType;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.Descriptions;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.reading.MeasurementBatch;
import org.bearingwatch.model.reading.RejectionCause;
import org.bearingwatch.runtime.LoopJob;
import org.bearingwatch.runtime.ServiceSettings;

/** Moves readings to the measurements or the rejected topic, exactly once. */
@Singleton
final class IngestJob extends LoopJob {
    private static final String GROUP = "bearingwatch.ingest";
    private static final Duration POLL = Duration.ofMillis(200);
    /** What has waited this long is a backlog, and a moment more does not matter. */
    private static final Duration BACKLOG_AGE = Duration.ofSeconds(2);

    /** 200,000 with the usual heap. A larger fleet has a larger one, so that each bridge's share stays the same. */
    private static final long BACKLOG_READINGS =
            Math.min(2_000_000, Runtime.getRuntime().maxMemory() / 1_400);

    private final ServiceSettings service;
    private final MeterRegistry registry;
    private final Counter accepted;
    private final Map<RejectionCause, Counter> rejected = new EnumMap<>(RejectionCause.class);

    IngestJob(ServiceSettings service, MeterRegistry registry) {
        super("ingest");
        this.service = service;
        this.registry = registry;
        this.accepted = registry.counter("bearingwatch.ingest.accepted");
        for (RejectionCause cause : RejectionCause.values()) {
            rejected.put(cause, registry.counter("bearingwatch.ingest.rejected", "cause", cause.label()));
        }
    }

    @Override
    protected void run() {
        KafkaProducer<String, byte[]> producer = Cluster.producer(producerSettings());
        try (KafkaConsumer<String, byte[]> consumer = Cluster.consumer(consumerSettings());
                KafkaClientMetrics metrics = new KafkaClientMetrics(consumer);
                Descriptions descriptions = new Descriptions(service.cluster())) {
            producer.initTransactions();
            metrics.bindTo(registry);
            consumer.subscribe(List.of(Topics.READINGS.name()));
            Map<String, Integer> announcedVersions = new HashMap<>();
            setReady(true);
            while (isRunning()) {
                Intake intake = new Intake(descriptions::find, announcedVersions);
                ConsumerRecords<String, byte[]> first = consumer.poll(POLL);
                if (!first.isEmpty()) {
                    // As of the first poll, so that the commit fails if the partitions move before a later one.
                    ConsumerGroupMetadata member = consumer.groupMetadata();
                    commit(intake, gather(first, consumer, descriptions, intake), member, producer);
                }
            }
        } finally {
            producer.close(Duration.ofSeconds(1));
        }
    }

    /**
     * One poll, or several of a backlog: the longer a bridge's batch, the less each of its readings costs downstream.
     *
     * @return where the next transaction begins
     */
    private static Map<TopicPartition, OffsetAndMetadata> gather(
            ConsumerRecords<String, byte[]> first,
            KafkaConsumer<String, byte[]> consumer,
            Descriptions descriptions,
            Intake intake) {
        Map<TopicPartition, OffsetAndMetadata> offsets = new HashMap<>();
        ConsumerRecords<String, byte[]> records = first;
        while (!records.isEmpty()) {
            // After the poll, so that no reading overtakes a description that was registered before it.
            descriptions.catchUp();
            Instant newest = Instant.MIN;
            for (ConsumerRecord<String, byte[]> record : records) {
                newest = add(record, intake);
            }
            offsets.putAll(records.nextOffsets());
            boolean more = newest.plus(BACKLOG_AGE).isBefore(Instant.now())
                    && intake.size() < BACKLOG_READINGS
                    && intake.rejections().isEmpty();
            records = more ? consumer.poll(POLL) : ConsumerRecords.empty();
        }
        return offsets;
    }

    /** Returns when the record arrived. */
    private static Instant add(ConsumerRecord<String, byte[]> record, Intake intake) {
        // A topic that someone else created may carry the producer's time, which can be anything.
        Instant receivedAt = record.timestampType() == TimestampType.LOG_APPEND_TIME
                ? Instant.ofEpochMilli(record.timestamp())
                : Instant.now();
        intake.add(
                requireNonNullElse(record.value(), new byte[0]),
                () -> record.partition() + ":" + record.offset(),
                receivedAt);
        return receivedAt;
    }

    /** A send that fails makes the commit fail, so the futures need no look. */
    @SuppressWarnings("FutureReturnValueIgnored")
    private void commit(
            Intake intake,
            Map<TopicPartition, OffsetAndMetadata> offsets,
            ConsumerGroupMetadata member,
            KafkaProducer<String, byte[]> producer) {
        List<MeasurementBatch> batches = intake.batches();
        producer.beginTransaction();
        batches.forEach(batch -> producer.send(Topics.MEASUREMENTS.record(batch)));
        intake.rejections().forEach(rejection -> producer.send(Topics.REJECTED.record(rejection)));
        producer.sendOffsetsToTransaction(offsets, member);
        producer.commitTransaction();

        batches.forEach(batch -> accepted.increment(batch.measurements().size()));
        intake.rejections()
                .forEach(rejection ->
                        requireNonNull(rejected.get(rejection.cause())).increment());
    }

    private Properties producerSettings() {
        Properties settings = service.cluster().transactionalProducerSettings();
        settings.put(ProducerConfig.TRANSACTIONAL_ID_CONFIG, GROUP + "." + service.instance());
        settings.put(ProducerConfig.TRANSACTION_TIMEOUT_CONFIG, 20_000);
        return settings;
    }

    private Properties consumerSettings() {
        Properties settings = service.cluster().consumerSettings(GROUP, service.instance());
        settings.put(ConsumerConfig.MAX_POLL_RECORDS_CONFIG, 10_000);
        // A transaction for each poll is costly, so a trickle is gathered for a moment.
        settings.put(ConsumerConfig.FETCH_MIN_BYTES_CONFIG, 256 << 10);
        settings.put(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, 120);
        // Fetches count compressed bytes, and a poll must fit in memory and in one transaction.
        settings.put(ConsumerConfig.MAX_PARTITION_FETCH_BYTES_CONFIG, 512 << 10);
        return settings;
    }
}
