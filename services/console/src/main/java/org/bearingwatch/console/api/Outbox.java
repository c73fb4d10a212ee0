package org.bearingwatch.console.api;

import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.Writes;

/** Writes to Kafka for a caller who is waiting, so it gives up within seconds. */
@Singleton
public final class Outbox {
    /** How long a caller waits for what was written to show in the console's own state. */
    public static final Duration ECHO_PATIENCE = Duration.ofSeconds(5);

    private final KafkaProducer<String, byte[]> producer;

    Outbox(Cluster cluster) {
        this.producer = Cluster.producer(cluster.impatientProducerSettings());
    }

    /** Returns once Kafka has the record. */
    public void write(ProducerRecord<String, byte[]> record) {
        writeAll(List.of(record));
    }

    public void writeAll(List<ProducerRecord<String, byte[]>> records) {
        Writes.confirmed(producer, records);
    }

    @PreDestroy
    void close() {
        producer.close(Duration.ofSeconds(2));
    }
}
