package org.bearingwatch.loadtests.system;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.Topics;

/** A year of one bridge's readings at ten minutes, sent as fast as they are taken. */
final class Backfill {
    private static final int SCANS_A_REQUEST = 300;
    private static final Duration YEAR = Duration.ofDays(365);

    private final Installation system;
    private final Loggers loggers;
    private long endMillis = System.currentTimeMillis() - Duration.ofDays(1).toMillis();

    Backfill(Installation system, Loggers loggers) {
        this.system = system;
        this.loggers = loggers;
    }

    /** Each call takes the year before the last one's. */
    private long[] scans() {
        long end = endMillis;
        endMillis -= YEAR.toMillis();
        return LongStream.iterate(endMillis, millis -> millis < end, millis -> millis + 600_000)
                .toArray();
    }

    /** As {@code send} does. Returns the number of readings. */
    int throughTheApi() throws IOException, InterruptedException {
        long[] scans = scans();
        for (int from = 0; from < scans.length; from += SCANS_A_REQUEST) {
            String body = Arrays.stream(scans, from, Math.min(scans.length, from + SCANS_A_REQUEST))
                    .mapToObj(millis -> String.join("\n", loggers.scan(0, millis)))
                    .collect(Collectors.joining("\n"));
            system.service("console").send("POST", "/api/v1/readings", body);
        }
        return scans.length * Loggers.SENSORS;
    }

    /** One reading a record, into the partition that the live readings use. Returns their number. */
    int straightToKafka() throws InterruptedException, ExecutionException {
        long[] scans = scans();
        try (KafkaProducer<String, byte[]> producer = Cluster.producer(system.cluster.producerSettings())) {
            List<Future<RecordMetadata>> last = List.of();
            for (long millis : scans) {
                last = loggers.records(Topics.READINGS.name(), 0, millis).stream()
                        .map(producer::send)
                        .toList();
            }
            for (Future<RecordMetadata> sent : last) {
                sent.get();
            }
        }
        return scans.length * Loggers.SENSORS;
    }
}
