package org.bearingwatch.console.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.bearingwatch.model.reading.RejectionCause.MALFORMED;
import static org.bearingwatch.model.reading.RejectionCause.UNKNOWN_SENSOR;

import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.bearingwatch.console.ConsoleTest;
import org.bearingwatch.console.Examples;
import org.bearingwatch.console.Problem;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.reading.Rejection;
import org.bearingwatch.testkit.Schemas;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ReplayTest extends ConsoleTest {
    @Test
    void payloadsGoBackOnceAndInOrderAndTheCountsSurviveARestart() {
        reject(Examples.rejection("replayed", UNKNOWN_SENSOR, "payload 1"));
        reject(Examples.rejection("replayed", MALFORMED, "payload 2"));
        reject(Examples.rejection("bystander", UNKNOWN_SENSOR, "payload 3"));
        reject(Examples.rejection("replayed", UNKNOWN_SENSOR, new Rejection.Payload("payload 4", false, true)));
        reject(Examples.rejection("replayed", UNKNOWN_SENSOR, "payload 5"));
        await().until(() -> waiting("replayed") == 4);
        assertThat(get("/rejected?bridge=replayed&cause=unknown-sensor").findValuesAsText("excerpt"))
                .containsExactly("payload 5", "payload 4", "payload 1");

        assertThat(replay("bridge=replayed&cause=unknown-sensor")).isEqualTo(2);
        assertThat(waiting("replayed")).isEqualTo(2);
        assertThat(replay("bridge=replayed&cause=unknown-sensor")).isZero();
        reject(Examples.rejection("replayed", UNKNOWN_SENSOR, "payload 6"));
        await().until(() -> waiting("replayed") == 3);
        assertThat(replay("bridge=replayed")).isEqualTo(2);

        assertThat(surroundings.written(Topics.READINGS.name(), "payload "))
                .containsExactly("payload 1", "payload 5", "payload 2", "payload 6");
        assertThat(surroundings.written(Topics.REPLAYS.name(), "replayed"))
                .hasSize(2)
                .allSatisfy(record ->
                        assertThat(Schemas.violations("replay", record)).isEmpty());
        Rejections restarted = countAfresh();
        assertThat(restarted.total("replayed")).as("the truncated one").isEqualTo(1);
        assertThat(restarted.total("bystander")).isEqualTo(1);
    }

    @Test
    void aReplayLargerThanOneTransactionKeepsItsOrder() {
        List<String> payloads =
                IntStream.range(0, 10_001).mapToObj(i -> "bulk " + i).toList();
        try (KafkaProducer<String, byte[]> producer =
                Cluster.producer(surroundings.cluster().producerSettings())) {
            payloads.forEach(
                    payload -> producer.send(Topics.REJECTED.record(Examples.rejection("bulk", MALFORMED, payload))));
        }
        await().until(() -> waiting("bulk") == 10_001);

        assertThat(replay("bridge=bulk")).isEqualTo(10_001);

        await().until(() -> waiting("bulk") == 0);
        assertThat(surroundings.written(Topics.READINGS.name(), "bulk ")).isEqualTo(payloads);
    }

    @Test
    void aReplayMustSayWhatItIsFor() {
        problem(call("POST", "/rejected/replay", ""), 400);
        assertThat(problem(call("POST", "/rejected/replay?cause=typo", ""), 400)
                        .path("detail")
                        .asText())
                .contains("unknown-bridge");
    }

    private Rejections countAfresh() {
        BridgeFeed bridges = new BridgeFeed(surroundings.cluster(), new Changes());
        RejectionFeed rejections = new RejectionFeed(surroundings.cluster(), bridges, new Changes());
        assertThatThrownBy(rejections::current)
                .as("before it has caught up")
                .isInstanceOfSatisfying(
                        Problem.class, problem -> assertThat(problem.status()).isEqualTo(503));
        bridges.start();
        rejections.start();
        try {
            await().until(rejections::isReady);
            return rejections.current();
        } finally {
            rejections.stop();
            bridges.stop();
        }
    }

    private void reject(Rejection rejection) {
        surroundings.publish(Topics.REJECTED, rejection);
    }

    private int waiting(String bridge) {
        return get("/rejected?bridge=" + bridge).path("total").asInt();
    }

    private int replay(String query) {
        return json(call("POST", "/rejected/replay?" + query, ""), 200)
                .path("replayed")
                .asInt();
    }
}
