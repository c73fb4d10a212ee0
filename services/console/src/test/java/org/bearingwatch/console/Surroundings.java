package org.bearingwatch.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.Topic;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.delivery.Delivery;
import org.bearingwatch.model.delivery.Notification;
import org.bearingwatch.model.history.Envelope;
import org.bearingwatch.model.history.MarkList;
import org.bearingwatch.testkit.TestKafka;
import org.jspecify.annotations.Nullable;

/** A real Kafka, and a stand-in for the history service that answers what a test has told it to. */
public final class Surroundings implements QuarkusTestResourceLifecycleManager {
    public static final String TOKEN = "abc";

    /** The SHA-256 of "abc", from FIPS 180-4's examples. */
    public static final String TOKEN_SHA256 = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";

    private static final String SERVICE_TOKEN = "between-services";

    private final Map<String, Answer> answers = new ConcurrentHashMap<>();
    private final List<String> historyRequests = new CopyOnWriteArrayList<>();
    private TestKafka kafka;
    private KafkaProducer<String, byte[]> producer;
    private HttpServer history;
    private MockProvider provider;

    private record Answer(int status, Object body) {}

    @Override
    public Map<String, String> start() {
        kafka = TestKafka.start();
        producer = Cluster.producer(cluster().producerSettings());
        try {
            history = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        history.createContext("/internal/v1/", this::answer);
        provider = new MockProvider(history);
        history.start();
        return Map.of(
                "quarkus.http.test-port",
                "0",
                "bearingwatch.kafka",
                kafka.servers(),
                "bearingwatch.history-url",
                "http://127.0.0.1:" + history.getAddress().getPort(),
                "bearingwatch.oidc-issuer",
                provider.issuer(),
                "bearingwatch.oidc-client-id",
                MockProvider.CLIENT,
                "bearingwatch.oidc-client-secret",
                MockProvider.CLIENT_SECRET,
                "bearingwatch.state-dir",
                "target/state",
                "bearingwatch.start-allowance",
                "PT0S",
                "bearingwatch.service-token",
                SERVICE_TOKEN,
                "bearingwatch.admin-token-sha256",
                TOKEN_SHA256);
    }

    private void answer(HttpExchange exchange) throws IOException {
        String asked = exchange.getRequestURI().getPath() + "?"
                + exchange.getRequestURI().getQuery();
        historyRequests.add(asked);
        Object nothing = exchange.getRequestURI().getPath().endsWith("/marks")
                ? new MarkList(List.of(), false)
                : new Envelope(1000, List.of());
        Answer answer =
                ("Bearer " + SERVICE_TOKEN).equals(exchange.getRequestHeaders().getFirst("Authorization"))
                        ? answers.getOrDefault(
                                answers.containsKey(asked)
                                        ? asked
                                        : exchange.getRequestURI().getPath(),
                                new Answer(200, nothing))
                        : new Answer(401, "no token");
        byte[] body = Json.mapper().writeValueAsBytes(answer.body());
        exchange.sendResponseHeaders(answer.status(), body.length);
        try (OutputStream out = exchange.getResponseBody()) {
            out.write(body);
        }
    }

    @Override
    public void inject(Object test) {
        if (test instanceof ConsoleTest console) {
            console.surroundings = this;
        }
    }

    public MockProvider provider() {
        return provider;
    }

    public Cluster cluster() {
        return new Cluster(kafka.servers());
    }

    public <T> void publish(Topic<T> topic, T value) {
        publishAll(topic, List.of(value));
    }

    public <T> void publishAll(Topic<T> topic, List<T> values) {
        try {
            for (Future<?> sent :
                    values.stream().map(topic::record).map(producer::send).toList()) {
                sent.get();
            }
        } catch (InterruptedException | ExecutionException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The values on a topic that contain {@code marker}. */
    public List<String> written(String topic, String marker) {
        return TestKafka.read(kafka.servers(), topic).stream()
                .map(ConsumerRecord::value)
                .filter(value -> value.contains(marker))
                .toList();
    }

    /** Waits for this many test messages to a receiver, and reports on them as the alerting service would. */
    public void answerTests(String receiver, int count, Delivery.State state, @Nullable String error) {
        for (String record : await().until(
                        () -> written(Topics.NOTIFICATIONS.name(), "\"" + receiver + "\""),
                        found -> found.size() == count)) {
            Notification test =
                    Topics.NOTIFICATIONS.decode(record.getBytes(UTF_8)).orElseThrow();
            publish(
                    Topics.DELIVERIES,
                    new Delivery(
                            test.key(),
                            receiver,
                            test.purpose(),
                            List.of(),
                            List.of(),
                            state,
                            test.createdAt(),
                            1,
                            test.createdAt(),
                            null,
                            error));
        }
    }

    public void historyAnswers(String path, int status, Object body) {
        answers.put("/internal/v1" + path, new Answer(status, body));
    }

    public List<String> historyRequests() {
        return historyRequests;
    }

    public void stopKafka() {
        producer.close(Duration.ZERO);
        kafka.close();
    }

    @Override
    public void stop() {
        history.stop(0);
        stopKafka();
    }
}
