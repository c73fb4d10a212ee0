package org.bearingwatch.console.api;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.bearingwatch.console.state.Coverage;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.TopicReader;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.messaging.Writes;
import org.bearingwatch.model.reading.Rejection;
import org.bearingwatch.model.reading.Replay;

/**
 * Writes rejected payloads back to the readings topic. They share a transaction with the record of their replay, so a
 * crash neither loses nor doubles any.
 */
@Singleton
final class Replayer {
    /** An open transaction holds up the live readings behind it, so each is kept short. */
    private static final int PAYLOADS_PER_TRANSACTION = 10_000;

    /** The same for every console: starting a replay ends any other, whose next commit then fails. */
    private static final String TRANSACTIONAL_ID = "bearingwatch.replay";

    private final Cluster cluster;
    private final Clock clock;
    private final Counter replayed;

    Replayer(Cluster cluster, Clock clock, MeterRegistry metrics) {
        this.cluster = cluster;
        this.clock = clock;
        this.replayed = metrics.counter("bearingwatch.console.rejections.replayed");
    }

    /**
     * @param throughOffset where to stop, since what is still bad comes back to the end of the topic meanwhile
     * @return one record for each transaction
     */
    synchronized List<Replay> replay(Coverage.Selection selection, long throughOffset, String by) {
        Properties settings = cluster.producerSettings();
        settings.put(ProducerConfig.TRANSACTIONAL_ID_CONFIG, TRANSACTIONAL_ID);
        settings.put(ProducerConfig.MAX_BLOCK_MS_CONFIG, 20_000);
        KafkaProducer<String, byte[]> producer = Cluster.producer(settings);
        try (TopicReader<Replay> replays = new TopicReader<>(cluster, Topics.REPLAYS);
                TopicReader<Rejection> rejected = new TopicReader<>(cluster, Topics.REJECTED)) {
            // This waits for the last replay's transaction to end, so the coverage read next is complete.
            producer.initTransactions();
            Coverage coverage = new Coverage();
            coverage.catchUp(replays);
            Run run = new Run(producer, selection, by);
            rejected.catchUp(entry -> {
                Rejection rejection = entry.value();
                if (entry.offset() <= throughOffset
                        && selection.matches(rejection.bridge(), rejection.cause())
                        && !rejection.payload().truncated()
                        && !coverage.covers(rejection, entry.offset())) {
                    run.add(entry);
                }
            });
            run.commit();
            return List.copyOf(run.committed);
        } finally {
            producer.close(Duration.ofSeconds(2));
        }
    }

    private final class Run {
        private final KafkaProducer<String, byte[]> producer;
        private final Coverage.Selection selection;
        private final String by;
        private final List<byte[]> pending = new ArrayList<>();
        private final List<Replay> committed = new ArrayList<>();
        private long pendingBytes;
        private long lastOffset;

        Run(KafkaProducer<String, byte[]> producer, Coverage.Selection selection, String by) {
            this.producer = producer;
            this.selection = selection;
            this.by = by;
        }

        void add(TopicReader.Entry<Rejection> entry) {
            byte[] payload = entry.value().payload().bytes();
            pending.add(payload);
            pendingBytes += payload.length;
            lastOffset = entry.offset();
            if (pending.size() == PAYLOADS_PER_TRANSACTION || pendingBytes > Cluster.MAX_RECORD_BYTES) {
                commit();
            }
        }

        void commit() {
            if (pending.isEmpty()) {
                return;
            }
            Instant now = clock.instant().truncatedTo(ChronoUnit.MILLIS);
            Replay replay = new Replay(selection.bridge(), selection.cause(), lastOffset, pending.size(), now, by);
            List<ProducerRecord<String, byte[]>> records = new ArrayList<>();
            pending.forEach(payload -> records.add(new ProducerRecord<>(Topics.READINGS.name(), payload)));
            records.add(Topics.REPLAYS.record(replay));
            producer.beginTransaction();
            Writes.confirmed(producer, records);
            producer.commitTransaction();
            committed.add(replay);
            replayed.increment(pending.size());
            pending.clear();
            pendingBytes = 0;
        }
    }
}
