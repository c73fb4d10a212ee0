package org.bearingwatch.loadtests.system;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.bearingwatch.loadtests.ServiceProcess;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.Topic;
import org.bearingwatch.messaging.TopicReader;
import org.bearingwatch.testkit.Server;
import org.bearingwatch.testkit.TestEnvironment;
import org.bearingwatch.testkit.TestInflux;
import org.bearingwatch.testkit.TestKafka;

/** Kafka, InfluxDB and the services as processes on loopback, each of which can be killed. */
final class Installation implements AutoCloseable {
    static final String DATABASE = "bearingwatch";

    final Path folder;
    final Cluster cluster;
    final TestKafka kafka;
    final TestInflux influx;
    private final Map<String, ServiceProcess> services = new LinkedHashMap<>();

    Installation(String name) {
        folder = TestEnvironment.scratch(name);
        influx = TestInflux.childProcess(folder.resolve("influx"));
        kafka = TestKafka.childProcess(folder.resolve("kafka"));
        cluster = new Cluster(kafka.servers());
        cluster.createTopics();
    }

    /** With the heap of docs/performance.md for a fleet beyond a thousand bridges. Returns once all are ready. */
    void start(int bridges, String... names) {
        for (String name : names) {
            services.put(name, instance(name, bridges, "first"));
        }
        services.values().forEach(ServiceProcess::awaitReady);
    }

    ServiceProcess instance(String name, int bridges, String instance) {
        Map<String, String> own =
                new HashMap<>(Map.of("BEARINGWATCH_INSTANCE", instance, "BEARINGWATCH_INFLUX_URL", influx.url()));
        if (services.containsKey("history")) {
            own.put("BEARINGWATCH_HISTORY_URL", service("history").url());
        }
        if (bridges > 1000) {
            own.put("BEARINGWATCH_JAVA_OPTIONS", "-Xmx" + 304L * bridges / 1000 + "m");
        }
        return new ServiceProcess(name, kafka.servers(), own, folder);
    }

    ServiceProcess service(String name) {
        return requireNonNull(services.get(name));
    }

    /** Sends what is critical to this webhook. */
    void route(String url) throws IOException, InterruptedException {
        service("console")
                .send(
                        "PUT",
                        "/api/v1/receivers/hook",
                        "{\"channel\": \"webhook\", \"url\": \"%s\", \"secret\": \"%s\"}"
                                .formatted(url, UUID.randomUUID()));
        service("console")
                .send(
                        "PUT",
                        "/api/v1/routes/all",
                        "{\"minSeverity\": \"critical\", \"steps\": [{\"receivers\": [\"hook\"]}]}");
    }

    Map<String, Server> servers() {
        Map<String, Server> all = new LinkedHashMap<>(Map.of("kafka", kafka.server()));
        all.put("influxdb", influx.server());
        services.forEach((name, service) -> all.put(name, service.server()));
        return all;
    }

    Map<String, Long> peakResidentMb() {
        Map<String, Long> peaks = new LinkedHashMap<>();
        services.forEach((name, service) -> peaks.put(name, service.server().peakResidentMb()));
        return peaks;
    }

    /** Every committed value that the topic holds now. */
    <T> void read(Topic<T> topic, Consumer<T> handler) {
        try (TopicReader<T> reader = new TopicReader<>(cluster, topic)) {
            reader.catchUp(entry -> handler.accept(entry.value()));
        }
    }

    <T> List<T> read(Topic<T> topic) {
        List<T> values = new ArrayList<>();
        read(topic, values::add);
        return values;
    }

    void stopServices() {
        services.values().forEach(ServiceProcess::close);
        services.clear();
        influx.close();
    }

    static void delete(Path tree) {
        try (Stream<Path> all = Files.exists(tree) ? Files.walk(tree) : Stream.<Path>empty()) {
            for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Only the logs are kept. */
    @Override
    public void close() {
        stopServices();
        kafka.close();
        try (Stream<Path> all = Files.list(folder)) {
            all.filter(Files::isDirectory).toList().forEach(Installation::delete);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
