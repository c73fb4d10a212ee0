package org.bearingwatch.loadtests.fleet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.bearingwatch.formats.bridge.BridgeFile;
import org.bearingwatch.formats.document.DocumentException;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.Topic;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Description;
import org.bearingwatch.model.reading.Sample;
import org.bearingwatch.model.status.BridgeStatus;
import org.bearingwatch.model.status.SensorStatus;

/** Bridges of four bearings and five sensors, of which every twentieth has a warning. */
final class SimulatedFleet implements AutoCloseable {
    static final int ONE_WARNING_IN = 20;

    private static final String FILE = """
            id: %1$s
            name: Simulated bridge %1$s
            simulated: true
            standard: din1072-1985
            deck: steel
            bearings:
              - {id: B0, axis: A0, type: fixed}
              - {id: B1, axis: A1, type: sliding, expansionLengthM: 30}
              - {id: B2, axis: A2, type: sliding, expansionLengthM: 60}
              - {id: B3, axis: A3, type: sliding, expansionLengthM: 90}
            sensors:
              - {id: w1, measures: displacement, bearing: B1}
              - {id: w2, measures: displacement, bearing: B2}
              - {id: w3, measures: displacement, bearing: B3}
              - {id: deck, measures: deck-temperature}
              - {id: air, measures: air-temperature}
            """;

    private final KafkaProducer<String, byte[]> producer;
    private final AtomicInteger turn = new AtomicInteger();
    private final Queue<Future<?>> sent = new ConcurrentLinkedQueue<>();
    private volatile int size;

    SimulatedFleet(Cluster cluster) {
        cluster.createTopics();
        producer = Cluster.producer(cluster.producerSettings());
    }

    void growTo(int bridges) throws DocumentException {
        for (int number = size; number < bridges; number++) {
            Bridge bridge =
                    BridgeFile.parse("simulated", FILE.formatted(id(number)).getBytes(UTF_8));
            send(Topics.BRIDGES, new Description(1, Instant.now(), bridge));
            report(number);
            if (number % ONE_WARNING_IN == 0) {
                send(Topics.ALERTS, warning(id(number)));
            }
        }
        producer.flush();
        size = bridges;
    }

    /** The next bridge in turn has new readings. */
    void change() {
        if (size > 0) {
            report(turn.incrementAndGet() % size);
        }
    }

    private void report(int number) {
        Instant now = Instant.now();
        send(
                Topics.STATUS,
                new BridgeStatus(
                        id(number),
                        1,
                        Stream.of("w1", "w2", "w3", "deck", "air")
                                .map(sensor -> new SensorStatus(
                                        sensor, new Sample(now, 12.5), null, now.plusSeconds(3600), 0, null))
                                .toList()));
    }

    private <T> void send(Topic<T> topic, T value) {
        sent.add(producer.send(topic.record(value)));
    }

    /** Fails unless Kafka has taken every record so far. */
    void confirm() throws InterruptedException, ExecutionException {
        for (Future<?> each : List.copyOf(sent)) {
            each.get();
        }
    }

    private static Alert warning(String bridge) {
        Instant now = Instant.now();
        return Alert.unacknowledged(new Finding(
                bridge + "-design",
                bridge,
                AlertKind.MOVEMENT_DESIGN,
                "B3",
                "along-max",
                Severity.WARNING,
                Severity.WARNING,
                now,
                null,
                "DIN 1072:1985 §6.1",
                72,
                now,
                70.2,
                "mm",
                1,
                "Simulated.",
                "Simulated.",
                new Finding.Translation("Simuliert.", "Simuliert."),
                0,
                List.of()));
    }

    private static String id(int number) {
        return "b" + number;
    }

    @Override
    public void close() {
        producer.close();
    }
}
