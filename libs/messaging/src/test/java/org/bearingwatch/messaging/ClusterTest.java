package org.bearingwatch.messaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.bearingwatch.testkit.SecuredKafka.PASSWORD;
import static org.bearingwatch.testkit.SecuredKafka.PLAIN_LOGIN;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.NewPartitions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.ScramCredentialInfo;
import org.apache.kafka.clients.admin.ScramMechanism;
import org.apache.kafka.clients.admin.UserScramCredentialUpsertion;
import org.apache.kafka.common.config.ConfigResource;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.bearingwatch.messaging.TopicFault.Risk;
import org.bearingwatch.testkit.SecuredKafka;
import org.bearingwatch.testkit.TestEnvironment;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against a broker with TLS and SASL whose defaults would delete nearly everything. */
class ClusterTest {
    private static final Duration PATIENCE = Duration.ofMinutes(1);
    private static final String TLS =
            "security.protocol=SSL\nssl.truststore.type=PEM\nssl.truststore.location=certificate.pem\n";

    private static SecuredKafka kafka;
    private static Cluster cluster;
    private static Admin admin;

    @BeforeAll
    static void start() throws IOException {
        kafka = new SecuredKafka(
                "log.retention.hours=1\nlog.retention.bytes=1000000\nlog.cleanup.policy=compact,delete\n");
        cluster = configured(kafka.saslServers(), PLAIN_LOGIN);
        cluster.createTopics();
        admin = Admin.create(cluster.clientSettings());
    }

    @AfterAll
    static void stop() {
        admin.close();
        kafka.close();
    }

    private static Cluster configured(String servers, String settings) throws IOException {
        return Cluster.configured(
                servers,
                Map.of(
                        "BEARINGWATCH_KAFKA_CONFIG",
                        kafka.clientFile(settings).toString(),
                        "BEARINGWATCH_KAFKA_PARTITIONS",
                        "3"));
    }

    @Test
    void newTopicsHaveTheChosenPartitionsUnlessTheyMustKeepAnOrder() throws Exception {
        assertThat(admin.describeTopics(List.of("bearingwatch.measurements", "bearingwatch.access"))
                        .allTopicNames()
                        .get()
                        .values())
                .extracting(topic -> topic.partitions().size())
                .containsExactlyInAnyOrder(3, 1);
    }

    private static ConfigResource topic(String name) {
        return new ConfigResource(ConfigResource.Type.TOPIC, "bearingwatch." + name);
    }

    private static List<TopicFault> faults(String name) {
        return cluster.topicFaults().stream()
                .filter(fault -> fault.topic().equals("bearingwatch." + name))
                .toList();
    }

    private static TopicFault awaitFault(String name) {
        return await().atMost(PATIENCE)
                .until(() -> faults(name), found -> found.size() == 1)
                .get(0);
    }

    private static void assertRefused(ThrowingCallable attempt, String reason) {
        assertThatThrownBy(attempt).hasMessageContaining(reason).satisfies(failure -> {
            for (Throwable step = failure; step != null; step = step.getCause()) {
                assertThat(step.toString()).doesNotContain("hush");
            }
        });
    }

    @ParameterizedTest
    @CsvSource({"reports, delete, -1", "readings, delete, 2592000000", "access, compact,"})
    void noDefaultOfTheBrokerDecidesWhatIsKept(String name, String policy, String millis) throws Exception {
        Config config = admin.describeConfigs(List.of(topic(name))).all().get().get(topic(name));
        assertThat(config.get("cleanup.policy").value()).isEqualTo(policy);
        if (millis != null) {
            assertThat(config.get("retention.ms").value()).isEqualTo(millis);
            assertThat(config.get("retention.bytes").value()).isEqualTo("-1");
        }
        assertThat(faults(name)).isEmpty();
    }

    @Test
    void thePrintedCommandMendsATopicThatWouldLoseItsRecords() throws Exception {
        List<AlterConfigOp> backToDefaults = Stream.of("cleanup.policy", "retention.ms", "retention.bytes")
                .map(name -> new AlterConfigOp(new ConfigEntry(name, null), AlterConfigOp.OpType.DELETE))
                .toList();
        admin.incrementalAlterConfigs(Map.of(topic("inspections"), backToDefaults))
                .all()
                .get();
        TopicFault fault = awaitFault("inspections");
        assertThat(fault.risk()).isEqualTo(Risk.DELETION);
        assertThat(fault.toString())
                .contains("retention.ms is 3600000", "retention.bytes is 1000000")
                .doesNotContain(PASSWORD);

        String tool = "'%s' -XX:TieredStopAtLevel=1 -cp '%s/*' kafka.admin.ConfigCommand"
                .formatted(TestEnvironment.java(), TestEnvironment.root().resolve("libs/broker/target/lib"));
        TestEnvironment.run(new ProcessBuilder("sh", "-c", fault.remedy().replace("kafka-configs.sh", tool))
                .directory(kafka.clientFile("").getParent().toFile()));
        await().atMost(PATIENCE).until(() -> faults("inspections").isEmpty());
    }

    @Test
    void changelogsPartitionsAndMissingTopicsAreCheckedToo() throws Exception {
        admin.createTopics(List.of(new NewTopic("bearingwatch.monitor-state-changelog", 4, (short) 1)))
                .all()
                .get();
        admin.createPartitions(Map.of("bearingwatch.marks", NewPartitions.increaseTo(5)))
                .all()
                .get();
        admin.deleteTopics(List.of("bearingwatch.replays")).all().get();

        assertThat(awaitFault("monitor-state-changelog").problem()).contains("cleanup.policy is compact,delete");
        assertThat(awaitFault("marks").problem()).isEqualTo("it has 5 partitions and needs 3");
        assertThat(awaitFault("replays").problem()).isEqualTo("it does not exist");
    }

    @Test
    void scramAndAClientsCertificateAreAcceptedToo() throws Exception {
        ScramCredentialInfo scram = new ScramCredentialInfo(ScramMechanism.SCRAM_SHA_512, 4096);
        admin.alterUserScramCredentials(List.of(new UserScramCredentialUpsertion(SecuredKafka.USER, scram, PASSWORD)))
                .all()
                .get();
        Cluster byScram = configured(
                kafka.saslServers(),
                PLAIN_LOGIN.replace("=PLAIN", "=SCRAM-SHA-512").replace("plain.Plain", "scram.Scram"));
        await().atMost(PATIENCE)
                .ignoreExceptions()
                .until(() -> byScram.replication().copies() == 1);

        Cluster byCertificate = configured(
                kafka.certificateServers(), TLS + "ssl.keystore.type=PEM\nssl.keystore.location=identity.pem");
        assertThat(byCertificate.replication().copies()).isEqualTo(1);
    }

    @Test
    void aRefusalGivesItsReasonAndNoSecret() {
        assertRefused(
                () -> configured(kafka.saslServers(), PLAIN_LOGIN.replace(PASSWORD, "hush-wrong"))
                        .requireAnswer(PATIENCE),
                "Invalid username or password");
        assertRefused(
                () -> configured(kafka.saslServers(), PLAIN_LOGIN.replaceAll("ssl\\.truststore.*", ""))
                        .requireAnswer(PATIENCE),
                "SSL handshake failed");
        assertRefused(
                () -> configured(kafka.saslServers(), PLAIN_LOGIN.replace("certificate.pem", "gone.pem"))
                        .requireAnswer(PATIENCE),
                "gone.pem");
    }

    @Test
    void aMistakeInTheSettingsIsNamedAndNotQuoted() {
        assertRefused(() -> configured("", PLAIN_LOGIN.replace("password=", "")), "sasl.jaas.config must look like");
        assertRefused(() -> configured("", TLS + PASSWORD), "line 4 is not a setting");
        assertRefused(
                () -> configured("", PLAIN_LOGIN.replace("security.protocol=SASL_SSL", "")),
                "security.protocol must be");
        assertRefused(
                () -> Cluster.configured("", Map.of("BEARINGWATCH_KAFKA_CONFIG", "gone")),
                "gone (BEARINGWATCH_KAFKA_CONFIG)");
        assertRefused(() -> Cluster.configured("", Map.of("BEARINGWATCH_KAFKA_REPLICATION", "0")), "from 1 to 9");
        assertRefused(() -> Cluster.configured("", Map.of("BEARINGWATCH_KAFKA_PARTITIONS", "many")), "from 1 to 999");
    }

    @Test
    void theFileCannotUndoAGuarantee() throws IOException {
        assertThat(configured("here:1", TLS + "acks=0\nbootstrap.servers=there:1")
                        .producerSettings())
                .doesNotContainKey("acks")
                .containsEntry("bootstrap.servers", "here:1");
    }
}
