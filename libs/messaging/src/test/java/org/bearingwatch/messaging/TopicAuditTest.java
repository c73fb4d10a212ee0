package org.bearingwatch.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.bearingwatch.messaging.TopicFault.Risk;
import org.bearingwatch.messaging.TopicLayout.Retention;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TopicAuditTest {
    private final TopicAudit audit = new TopicAudit("--bootstrap-server k:1", List.of(1, 2, 3), new Replication(3));

    @ParameterizedTest
    @CsvSource({"1, 1, 1", "2, 2, 1", "3, 3, 2", "12, 3, 2"})
    void replicationFollowsTheClustersSize(int brokers, int copies, int inSync) {
        assertThat(Replication.forBrokers(brokers))
                .extracting(Replication::copies, Replication::inSync)
                .containsExactly(copies, inSync);
    }

    @ParameterizedTest
    @CsvSource({
        "FOREVER, retention.ms, 315360000000, DELETION",
        "FOREVER, retention.bytes, 1073741824, DELETION",
        "FOREVER, cleanup.policy, compact, DELETION",
        "LATEST_PER_KEY, cleanup.policy, delete, DELETION",
        "LATEST_PER_KEY, retention.ms, 1000,",
        "THIRTY_DAYS, cleanup.policy, compact, DELETION",
        "THIRTY_DAYS, message.timestamp.type, CreateTime, DELETION",
        "THIRTY_DAYS, retention.ms, 604800000, DURABILITY",
        "THIRTY_DAYS, retention.ms, 7776000000,",
        "THIRTY_DAYS, retention.ms, -1,",
        "FOREVER, max.message.bytes, 1048588, MALFUNCTION",
        "FOREVER, min.insync.replicas, 1, DURABILITY",
        "FOREVER, unclean.leader.election.enable, true, DURABILITY"
    })
    void aSettingIsJudgedByWhatItRisks(Retention retention, String name, String value, Risk risk) {
        TopicAudit.Found found =
                new TopicAudit.Found("t", List.of(List.of(1, 2, 3)), new Config(List.of(new ConfigEntry(name, value))));
        assertThat(audit.check(new TopicLayout("t", true, retention), found, 4))
                .extracting(TopicFault::risk)
                .containsExactlyElementsOf(Stream.ofNullable(risk).toList());
    }

    @Test
    void copiesAreAddedBesideThePresentOneBeforeMoreMustBeInSync() {
        TopicAudit.Found found = new TopicAudit.Found(
                "t", List.of(List.of(3), List.of(1)), new Config(List.of(new ConfigEntry("min.insync.replicas", "1"))));
        assertThat(audit.checkChangelog(found))
                .singleElement()
                .extracting(TopicFault::remedy)
                .asString()
                .contains("\"partition\":0,\"replicas\":[3, 1, 2]", "\"partition\":1,\"replicas\":[1, 2, 3]");
    }
}
