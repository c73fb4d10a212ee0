package org.bearingwatch.loadtests.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.bearingwatch.detection.BridgeMonitor;
import org.bearingwatch.detection.MonitorState;
import org.bearingwatch.formats.bridge.BridgeFile;
import org.bearingwatch.formats.document.DocumentException;
import org.bearingwatch.loadtests.SimulatedPast;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.Codec;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Description;
import org.bearingwatch.model.bridge.Measures;
import org.bearingwatch.model.bridge.Sensor;

/** Simulated bridges of 20 sensors, each of which reads all its sensors in one scan. */
final class Loggers {
    static final int SENSORS = 20;

    /** The monitor keeps 160 weeks, so after this its state has stopped growing. */
    static final Duration LONG_PAST = Duration.ofDays(1130);

    private static final String TEMPLATE = "\"id\":\"benchmark\"";
    private static final double BEYOND_THE_PLATE_MM = 104;

    final int bridges;
    final List<Sensor> sensors;
    private final String described;
    private final double[] lengthsM;
    private final Map<Integer, Long> slidAt = new ConcurrentHashMap<>();

    /** @param withStructure whether reports compute forces, which is most of their cost */
    Loggers(int bridges, Path folder, boolean withStructure) throws IOException, DocumentException {
        Bridge bridge = BridgeFile.read(SimulatedPast.bridgeFile(folder));
        this.bridges = bridges;
        this.sensors = bridge.sensors();
        ObjectNode description = Json.mapper().valueToTree(new Description(1, Instant.now(), bridge));
        if (!withStructure) {
            description.withObjectProperty("bridge").remove("structure");
        }
        // A backlog waits while it is being written, and must not pass for a fleet of dead sensors.
        this.described = Json.mapper()
                .writeValueAsString(description)
                .replace("\"measures\":", "\"silentAfter\":\"P7D\",\"measures\":");
        this.lengthsM = sensors.stream()
                .mapToDouble(sensor -> bridge.bearing(requireNonNullElse(sensor.bearing(), ""))
                        .map(Bearing::expansionLengthM)
                        .orElse(0.0))
                .toArray();
    }

    static String id(int bridge) {
        return "b" + bridge;
    }

    Description description(int bridge) throws JsonProcessingException {
        return Json.mapper().readValue(renamed(described, bridge), Description.class);
    }

    private static String renamed(String json, int bridge) {
        return json.replace(TEMPLATE, "\"id\":\"" + id(bridge) + "\"");
    }

    /** From this time on, both bearings of the bridge's first axis are off their plates. */
    void slide(int bridge, long millis) {
        slidAt.put(bridge, millis);
    }

    /** The same whenever it is asked, so that a run can be repeated offline. */
    double value(int bridge, int sensor, long millis) {
        double day = (double) millis / 86_400_000;
        double deck = 11 - 12 * Math.cos(2 * Math.PI * day / 365.25) - 4 * Math.cos(2 * Math.PI * day);
        double noise = 0.1 * (new SplittableRandom(millis + 7919L * (bridge * SENSORS + sensor)).nextDouble() - 0.5);
        Sensor which = sensors.get(sensor);
        if (which.measures() == Measures.DISPLACEMENT) {
            boolean slid = which.id().startsWith("A") && millis >= slidAt.getOrDefault(bridge, Long.MAX_VALUE);
            return Math.rint(100 * ((slid ? BEYOND_THE_PLATE_MM : 0.012 * (deck - 10) * lengthsM[sensor]) + noise))
                    / 100;
        }
        return Math.rint(100 * (deck + noise)) / 100;
    }

    List<String> scan(int bridge, long millis) {
        String time = Instant.ofEpochMilli(millis).toString();
        return IntStream.range(0, SENSORS)
                .mapToObj(sensor -> "{\"bridge\":\"" + id(bridge) + "\",\"sensor\":\""
                        + sensors.get(sensor).id() + "\",\"time\":\"" + time + "\",\"value\":"
                        + value(bridge, sensor, millis) + "}")
                .toList();
    }

    /** One reading a record. */
    List<ProducerRecord<String, byte[]>> records(String topic, int bridge, long millis) {
        return scan(bridge, millis).stream()
                .map(reading -> new ProducerRecord<>(topic, id(bridge), reading.getBytes(UTF_8)))
                .toList();
    }

    void feed(BridgeMonitor monitor, int bridge, long millis) {
        for (int sensor = 0; sensor < SENSORS; sensor++) {
            monitor.accept(sensors.get(sensor).id(), millis, value(bridge, sensor, millis));
        }
    }

    /**
     * Registers the fleet. Streaming years of readings would take hours, so one bridge's past is run through the library,
     * and the state that it leaves is put where the monitor restores from, for every bridge.
     *
     * @return that state, by bridge
     */
    IntFunction<BridgeMonitor> register(Cluster cluster, Duration past, long untilMillis)
            throws IOException, InterruptedException, ExecutionException {
        BridgeMonitor first = new BridgeMonitor(Json.mapper().readValue(described, Description.class));
        for (long millis = untilMillis - past.toMillis(); millis <= untilMillis; millis += 600_000) {
            feed(first, -1, millis);
        }
        Codec<MonitorState> codec = new Codec<>(MonitorState.class);
        String state = new String(codec.encode(first.state()), UTF_8);
        String changelog = "bearingwatch.monitor-bridges-changelog";
        try (Admin admin = Admin.create(cluster.clientSettings());
                KafkaProducer<String, byte[]> producer = Cluster.producer(cluster.producerSettings())) {
            NewTopic topic = new NewTopic(
                            changelog,
                            producer.partitionsFor(Topics.BRIDGES.name()).size(),
                            (short) 1)
                    .configs(Map.of(
                            "cleanup.policy",
                            "compact",
                            "max.message.bytes",
                            Integer.toString(Cluster.MAX_RECORD_BYTES)));
            admin.createTopics(List.of(topic)).all().get();
            List<Future<?>> sent = new ArrayList<>();
            for (int bridge = 0; bridge < bridges; bridge++) {
                sent.add(producer.send(Topics.BRIDGES.record(description(bridge))));
                sent.add(producer.send(new ProducerRecord<>(
                        changelog, id(bridge), renamed(state, bridge).getBytes(UTF_8))));
            }
            for (Future<?> one : sent) {
                one.get();
            }
        }
        return bridge -> {
            try {
                return BridgeMonitor.resume(codec.decode(renamed(state, bridge).getBytes(UTF_8)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
    }
}
