package org.bearingwatch.loadtests.system;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.Json;
import org.bearingwatch.testkit.Server;
import org.bearingwatch.testkit.TestEnvironment;
import org.bearingwatch.testkit.TestInflux;

/** Readings a second from the input topic until assessed and stored, beside a plain baseline and InfluxDB alone. */
public final class ThroughputBenchmark {
    private static final long STEP_MS = 600_000;
    private static final int POINTS_A_WRITE = 5000;
    /** How many readings of a sensor stand together in a backlog's batches. */
    private static final int DEPTH = 10;

    private final Installation system;
    private final Loggers loggers;
    private final int scans;
    private final int warmUpScans;
    private final long firstMillis;
    private long startSeconds;

    /** @param cpuSeconds what each process used while it was timed */
    private record Rate(long perSecond, Map<String, Double> cpuSeconds) {}

    private record Result(
            String benchmark,
            int bridges,
            long pastDays,
            long readings,
            Rate bearingwatch,
            long startSeconds,
            Footprint footprint,
            Rate baseline,
            Rate influxAlone,
            double ratio) {}

    private ThroughputBenchmark(Installation system, Loggers loggers, long readings) {
        this.system = system;
        this.loggers = loggers;
        this.scans = (int) Math.max(2, readings / loggers.bridges / Loggers.SENSORS);
        this.warmUpScans = scans * 2 / 3;
        this.firstMillis = (System.currentTimeMillis() / STEP_MS - scans - warmUpScans + 1) * STEP_MS;
    }

    /** Arguments: bridges, readings to time, and days of past. */
    public static void main(String[] args) throws Exception {
        Duration past = Duration.ofDays(Long.parseLong(args[2]));
        try (Installation system = new Installation("throughput")) {
            Loggers loggers = new Loggers(Integer.parseInt(args[0]), system.folder, true);
            ThroughputBenchmark run = new ThroughputBenchmark(system, loggers, Long.parseLong(args[1]));
            Rate own = run.bearingwatch(past);
            Footprint footprint = Footprint.of(system);
            system.stopServices();
            Rate baseline = run.baseline();
            double ratio = Math.rint(100.0 * (double) own.perSecond() / (double) baseline.perSecond()) / 100;
            System.out.println(Json.mapper()
                    .writeValueAsString(new Result(
                            "throughput",
                            loggers.bridges,
                            past.toDays(),
                            run.readings(run.scans),
                            own,
                            run.startSeconds,
                            footprint,
                            baseline,
                            run.influxAlone(),
                            ratio)));
        }
    }

    private long readings(int inScans) {
        return (long) inScans * loggers.bridges * Loggers.SENSORS;
    }

    private Rate bearingwatch(Duration past) throws Exception {
        loggers.register(system.cluster, past, firstMillis - STEP_MS);
        long launched = System.nanoTime();
        system.start(loggers.bridges, "history", "ingest", "monitor", "alerting", "console");
        startSeconds = Duration.ofNanos(System.nanoTime() - launched).toSeconds();
        Rate rate = time(
                Topics.READINGS.name(),
                system.servers(),
                total -> system.service("history").counter("bearingwatch_history_stored_total") >= total
                        && system.service("monitor").counter("bearingwatch_monitor_readings_total") >= total);
        requireStored(system.influx);
        return rate;
    }

    private Rate baseline() throws Exception {
        try (Admin admin = Admin.create(system.cluster.clientSettings())) {
            admin.createTopics(Stream.of(Baseline.INPUT, Baseline.ALERTS)
                            .map(name -> new NewTopic(name, 4, (short) 1))
                            .toList())
                    .all()
                    .get();
        }
        TestInflux influx = TestInflux.childProcess(system.folder.resolve("baseline-influx"));
        influx.createDatabase(Installation.DATABASE);
        Path log = system.folder.resolve("baseline.log");
        ProcessBuilder command = new ProcessBuilder(
                TestEnvironment.java(),
                "-Xmx1g",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Baseline.class.getName(),
                system.kafka.servers(),
                influx.url(),
                system.folder.resolve("baseline").toString());
        try (Server store = influx.server();
                Server baseline = new Server(command, log)) {
            Rate rate = time(
                    Baseline.INPUT,
                    new TreeMap<>(Map.of("kafka", system.kafka.server(), "influxdb", store, "baseline", baseline)),
                    total -> Files.readString(log).contains("done " + total + "\n"));
            requireStored(influx);
            return rate;
        }
    }

    private void requireStored(TestInflux influx) throws IOException, InterruptedException {
        if (influx.countReadings(Installation.DATABASE) != readings(scans + warmUpScans)) {
            throw new IllegalStateException(
                    "InfluxDB holds " + influx.countReadings(Installation.DATABASE) + " readings");
        }
    }

    private interface Progress {
        boolean hasReached(long readings) throws IOException, InterruptedException;
    }

    /** The readings are written in one transaction, so all appear at once and writing them takes nothing from the run. */
    @SuppressWarnings("FutureReturnValueIgnored")
    private Rate time(String topic, Map<String, Server> servers, Progress progress) {
        Properties settings = system.cluster.producerSettings();
        settings.put(ProducerConfig.TRANSACTIONAL_ID_CONFIG, topic);
        settings.put(ProducerConfig.TRANSACTION_TIMEOUT_CONFIG, 600_000);
        Rate rate = new Rate(0, Map.of());
        try (KafkaProducer<String, byte[]> producer = Cluster.producer(settings)) {
            producer.initTransactions();
            int sent = 0;
            for (int phase : new int[] {warmUpScans, scans}) {
                producer.beginTransaction();
                for (int end = sent + phase; sent < end; sent++) {
                    for (int bridge = 0; bridge < loggers.bridges; bridge++) {
                        loggers.records(topic, bridge, firstMillis + sent * STEP_MS)
                                .forEach(producer::send);
                    }
                }
                producer.flush();
                CpuShare cpu = new CpuShare(servers);
                long started = System.nanoTime();
                producer.commitTransaction();
                long total = readings(sent);
                await("all readings; see " + system.folder)
                        .atMost(Duration.ofMinutes(10))
                        .pollInterval(Duration.ofMillis(400))
                        .failFast(() -> !servers.values().stream().allMatch(Server::isAlive))
                        .until(() -> progress.hasReached(total));
                rate = rate(phase, started, cpu);
                System.err.println(topic + ": " + rate);
            }
        }
        return rate;
    }

    private Rate rate(int inScans, long startedNanos, CpuShare cpu) {
        return new Rate(
                Math.round(1e9 * (double) readings(inScans) / (double) (System.nanoTime() - startedNanos)),
                cpu.seconds());
    }

    /** Bearingwatch's own points, made beforehand, grouped as history groups a backlog, from one writer a core. */
    private Rate influxAlone() throws IOException, InterruptedException {
        TestInflux influx = TestInflux.childProcess(system.folder.resolve("influx-alone"));
        try (Server store = influx.server()) {
            influx.createDatabase(Installation.DATABASE);
            int rounds = Math.max(1, scans / 4 / DEPTH);
            bodies(0, 1).forEach(body -> write(influx, body));
            List<String> bodies = bodies(1, DEPTH * rounds);
            CpuShare cpu = new CpuShare(Map.of("influxdb", store));
            long started = System.nanoTime();
            bodies.parallelStream().forEach(body -> write(influx, body));
            return rate(DEPTH * rounds, started, cpu);
        }
    }

    private static void write(TestInflux influx, String lines) {
        try {
            influx.write(Installation.DATABASE, lines);
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private List<String> bodies(int firstScan, int count) {
        List<String> bodies = new ArrayList<>();
        StringBuilder lines = new StringBuilder();
        for (long index = 0; index < readings(count); index++) {
            int depth = Math.min(DEPTH, count);
            int sensor = (int) (index / depth % Loggers.SENSORS);
            int bridge = (int) (index / depth / Loggers.SENSORS % loggers.bridges);
            long millis = firstMillis + (firstScan + index / readings(depth) * depth + index % depth) * STEP_MS;
            double value = loggers.value(bridge, sensor, millis);
            lines.append("readings,bridge=" + Loggers.id(bridge) + ",sensor="
                    + loggers.sensors.get(sensor).id() + " value=" + value + ",raw=" + value + ",descriptionVersion=1i "
                    + millis + "\n");
            if ((index + 1) % POINTS_A_WRITE == 0 || index + 1 == readings(count)) {
                bodies.add(lines.toString());
                lines.setLength(0);
            }
        }
        return bodies;
    }
}
