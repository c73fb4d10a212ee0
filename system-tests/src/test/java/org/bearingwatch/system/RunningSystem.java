package org.bearingwatch.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;
import org.awaitility.core.ConditionFactory;
import org.bearingwatch.model.Json;
import org.bearingwatch.testkit.Schemas;
import org.bearingwatch.testkit.TestEnvironment;
import org.bearingwatch.testkit.TestKafka;

/** {@code up} or {@code demo}, seen from outside: its output, its processes, its API and its topics. */
final class RunningSystem implements AutoCloseable {
    private static final HttpClient HTTP = HttpClient.newHttpClient();

    final String address;
    final String token;

    /** Where the test reads and writes topics: the system's own listener, unless the test names an open one. */
    String kafka;

    private final Launcher launcher;

    static ConditionFactory soon() {
        return await().atMost(Duration.ofMinutes(3))
                .pollInterval(Duration.ofMillis(250))
                .pollInSameThread();
    }

    /** With no {@code token}, takes the one that the system prints. */
    RunningSystem(String command, Path data, String token, Object... options) throws IOException {
        this(token == null ? Map.of() : Map.of("BEARINGWATCH_ADMIN_TOKEN", token), command, data, options);
    }

    RunningSystem(Map<String, String> environment, String command, Path data, Object... options) throws IOException {
        String token = environment.get("BEARINGWATCH_ADMIN_TOKEN");
        int port = TestEnvironment.freePort();
        List<Object> words = new ArrayList<>(
                List.of(command, "--data", data, "--port", port, "--kafka-port", TestEnvironment.freePort()));
        words.addAll(List.of(options));
        launcher = new Launcher(environment, words.toArray());
        soon().until(() -> output().contains("ready at") || !launcher.process.isAlive());
        address = "http://127.0.0.1:" + port;
        assertThat(output()).contains("ready at " + address);
        kafka = printed("Kafka: (\\S+)");
        this.token = token == null && output().contains("shown only now") ? printed("shown only now: (\\S+)") : token;
    }

    String output() throws IOException {
        return launcher.output();
    }

    /** The first group of the last match in the output. */
    String printed(String regex) throws IOException {
        List<MatchResult> matches =
                Pattern.compile(regex).matcher(output()).results().toList();
        assertThat(matches).as("%s in %s", regex, output()).isNotEmpty();
        return matches.get(matches.size() - 1).group(1);
    }

    /** Kills a child as {@code kill -9} does, and waits until the supervisor has started another. */
    void crash(String child) throws IOException {
        String pid = printed(child + " +pid (\\d+)");
        ProcessHandle.of(Long.parseLong(pid)).orElseThrow().destroyForcibly();
        soon().until(() -> !printed(child + " +pid (\\d+)").equals(pid));
    }

    static HttpResponse<String> request(String method, String url, String token, String body) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(URI.create(url))
                .header("Authorization", "Bearer " + token)
                .method(method, HttpRequest.BodyPublishers.ofString(body))
                .build();
        return HTTP.send(request, HttpResponse.BodyHandlers.ofString());
    }

    JsonNode api(String method, String path, String body) throws Exception {
        HttpResponse<String> response = request(method, address + "/api/v1" + path, token, body);
        assertThat(response.statusCode()).as(response.body()).isBetween(200, 202);
        return Json.mapper().readTree(response.body());
    }

    List<JsonNode> items(String path) throws Exception {
        return api("GET", path, "").path("items").valueStream().toList();
    }

    List<JsonNode> alerts(String bridge, String kindRegex) throws Exception {
        return items("/alerts?bridge=" + bridge).stream()
                .filter(alert -> alert.path("kind").asText().matches(kindRegex))
                .toList();
    }

    List<JsonNode> topic(String name) {
        return TestKafka.read(kafka, "bearingwatch." + name).stream()
                .map(record -> parse(record.value()))
                .toList();
    }

    void assertTopicFits(String topic, String schema) {
        assertThat(topic(topic))
                .as(topic)
                .isNotEmpty()
                .allSatisfy(message -> assertThat(Schemas.violations(schema, message.toString()))
                        .isEmpty());
    }

    static JsonNode parse(String json) {
        try {
            return Json.mapper().readTree(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes to the readings topic with a producer that has only default settings. */
    void produce(List<String> records, Supplier<String> keys) {
        try (KafkaProducer<String, String> producer = new KafkaProducer<>(
                Map.of("bootstrap.servers", kafka), new StringSerializer(), new StringSerializer())) {
            records.forEach(value -> producer.send(new ProducerRecord<>("bearingwatch.readings", keys.get(), value)));
        }
    }

    static String reading(String bridge, String sensor, Object time, Object value) {
        return "{\"bridge\":\"%s\",\"sensor\":\"%s\",\"time\":\"%s\",\"value\":%s}"
                .formatted(bridge, sensor, time, value);
    }

    /** Kills the launcher itself, and waits until its children have noticed. */
    void kill() {
        List<ProcessHandle> children = launcher.process.descendants().toList();
        assertThat(children).isNotEmpty();
        launcher.process.destroyForcibly();
        soon().until(() -> children.stream().allMatch(RunningSystem::hasExited));
    }

    /** An orphan that nobody reaps still counts as alive, but has no command line. */
    private static boolean hasExited(ProcessHandle process) {
        return !process.isAlive() || process.info().commandLine().isEmpty();
    }

    /** Sends SIGTERM. No child may outlive the launcher. */
    @Override
    public void close() {
        List<ProcessHandle> children = launcher.process.descendants().toList();
        launcher.process.destroy();
        soon().until(() -> !launcher.process.isAlive());
        assertThat(children).noneMatch(ProcessHandle::isAlive);
    }
}
