package org.bearingwatch.alerting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ConsumerGroupDescription;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.common.GroupState;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.bridge.Description;
import org.bearingwatch.model.delivery.Channel;
import org.bearingwatch.model.delivery.Receiver;
import org.bearingwatch.model.delivery.Route;
import org.bearingwatch.model.delivery.RoutingChange;
import org.bearingwatch.testkit.TestEnvironment;
import org.bearingwatch.testkit.TestKafka;
import org.bearingwatch.testkit.TestReceiver;
import org.bearingwatch.testkit.TestService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Two instances of the packaged service on a real Kafka. */
class AlertingServiceIT {
    private static final int BRIDGES = 8;

    private final TestKafka kafka = TestKafka.start();
    private final Cluster cluster = new Cluster(kafka.servers());
    private final TestReceiver receiver = new TestReceiver();
    private final List<TestService> instances = new ArrayList<>();
    private final List<Path> folders = new ArrayList<>();

    @AfterEach
    void stop() {
        instances.forEach(TestService::close);
        receiver.close();
        kafka.close();
    }

    @Test
    void eachEventIsOneMessageAndOneThatAKillInterruptsComesAgainUnderItsKey() throws Exception {
        cluster.createTopics();
        start("one");
        start("two");
        receiver.answer("/slow", TestReceiver.NO_ANSWER, Map.of());
        try (KafkaProducer<String, byte[]> producer = Cluster.producer(cluster.producerSettings());
                Admin admin = Admin.create(cluster.clientSettings())) {
            for (String id : List.of("quick", "slow")) {
                Receiver hook = new Receiver(
                        id,
                        null,
                        Channel.WEBHOOK,
                        null,
                        null,
                        receiver.url("/" + id + "?token=hush-hush"),
                        "hush-hush-hush-hush");
                producer.send(Topics.ROUTING.record(RoutingChange.setting(hook, Examples.START, "admin")));
            }
            Route route = Examples.route("{'id': 'all', 'steps': [{'receivers': ['slow', 'quick']}]}");
            producer.send(Topics.ROUTING.record(RoutingChange.setting(route, Examples.START, "admin")));
            await().atMost(Duration.ofMinutes(3)).ignoreExceptions().until(() -> bothHaveWork(admin));
            for (int number = 0; number < BRIDGES; number++) {
                Description bridge = Examples.bridge("b" + number, "Bridge", "");
                producer.send(Topics.BRIDGES.record(bridge));
                producer.send(Topics.FINDINGS.record(Examples.finding(bridge, Instant.now(), 61)));
            }
        }
        await().atMost(Duration.ofMinutes(2))
                .until(() -> delivered("quick") == BRIDGES && !keys("/slow").isEmpty());
        String interrupted = keys("/slow").get(0);

        instances.forEach(TestService::close);
        int before = keys("/slow").size();
        receiver.answer("/slow", 200, Map.of());
        start("one");
        start("two");

        await().atMost(Duration.ofMinutes(3)).until(() -> delivered("slow") == BRIDGES);
        assertThat(keys("/quick")).hasSize(BRIDGES).doesNotHaveDuplicates();
        assertThat(keys("/slow").subList(before, keys("/slow").size())).startsWith(interrupted);
        assertThat(Set.copyOf(keys("/slow"))).hasSize(BRIDGES);
        for (Path folder : folders) {
            assertThat(Files.readString(folder.resolve("service.log"))).doesNotContain("hush-hush");
        }
    }

    /** With empty local state. */
    private void start(String instance) throws IOException {
        Path folder = TestEnvironment.scratch("alerting");
        folders.add(folder);
        instances.add(new TestService(folder, kafka.servers(), instance));
    }

    private static boolean bothHaveWork(Admin admin) throws Exception {
        Collection<ConsumerGroupDescription> groups = admin.describeConsumerGroups(
                        List.of("bearingwatch.alerting", "bearingwatch.delivery"))
                .all()
                .get()
                .values();
        return groups.stream()
                .allMatch(group -> group.groupState() == GroupState.STABLE
                        && group.members().stream()
                                        .filter(member -> !member.assignment()
                                                .topicPartitions()
                                                .isEmpty())
                                        .count()
                                == 2);
    }

    private List<String> keys(String path) {
        return receiver.requests(path).stream()
                .map(request -> request.headers().getFirst("Idempotency-Key"))
                .toList();
    }

    private long delivered(String id) {
        return TestKafka.read(kafka.servers(), Topics.DELIVERIES.name()).stream()
                .filter(record -> record.key().equals(id) && record.value().contains("\"delivered\""))
                .count();
    }
}
