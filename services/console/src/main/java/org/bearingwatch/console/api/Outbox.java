package org.bearingwatch.console.api;

import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.InterruptException;
import org.bearingwatch.messaging.Cluster;

/** Writes to Kafka for a caller who is waiting, so it gives up within seconds. */
@Singleton
public final class Outbox {
    /** How long a caller waits for what was written to show in the console's own state. */
    public static final Duration ECHO_PATIENCE = Duration.ofSeconds(5);

    private final KafkaProducer<String, byte[]> producer;

    Outbox(Cluster cluster) {
        Properties settings = cluster.producerSettings();
        settings.put(ProducerConfig.MAX_BLOCK_MS_CONFIG, 4_000);
        settings.put(ProducerConfig.REQUEST_TIMEOUT_MS_CONFIG, 5_000);
        settings.put(ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG, 6_000);
        this.producer = Cluster.producer(settings);
    }

    /** Returns once Kafka has the record. */
    public void write(ProducerRecord<String, byte[]> record) {
        confirm(producer.send(record));
    }

    void writeAll(List<ProducerRecord<String, byte[]>> records) {
        records.stream().map(producer::send).toList().forEach(Outbox::confirm);
    }

    static void confirm(Future<?> sent) {
        try {
            sent.get();
        } catch (ExecutionException e) {
            throw new KafkaException("the write failed or took too long", e);
        } catch (InterruptedException e) {
            throw new InterruptException(e);
        }
    }

    @PreDestroy
    void close() {
        producer.close(Duration.ofSeconds(2));
    }
}
