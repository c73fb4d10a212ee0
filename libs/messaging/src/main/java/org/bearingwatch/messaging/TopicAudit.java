package org.bearingwatch.messaging;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.common.config.TopicConfig;
import org.bearingwatch.messaging.TopicFault.Risk;

/** Holds existing topics to their layouts. */
final class TopicAudit {
    private static final TopicSetting CLEAN_ELECTIONS =
            TopicSetting.exactly(TopicConfig.UNCLEAN_LEADER_ELECTION_ENABLE_CONFIG, "false", Risk.DURABILITY);

    private final String connection;
    private final List<Integer> brokers;
    private final Replication replication;

    /** @param replicas for each partition, the brokers that hold it */
    record Found(String name, List<List<Integer>> replicas, Config config) {
        Replication replication() {
            return new Replication(replicas.stream().mapToInt(List::size).min().orElse(0));
        }
    }

    /** @param connection the options with which Kafka's tools reach the cluster */
    TopicAudit(String connection, List<Integer> brokers, Replication replication) {
        this.connection = connection;
        this.brokers = brokers;
        this.replication = replication;
    }

    List<TopicFault> check(TopicLayout layout, Found topic, int sharedPartitions) {
        List<TopicFault> faults = check(topic, TopicSetting.of(layout.retention(), topic.replication()));
        int wanted = layout.ordered() ? 1 : sharedPartitions;
        // Several ingest instances need several partitions of the readings.
        if (topic.replicas().size() != wanted && !layout.equals(Topics.READINGS)) {
            faults.add(new TopicFault(
                    topic.name(),
                    Risk.MALFUNCTION,
                    "it has " + topic.replicas().size() + " partitions and needs " + wanted,
                    "no command moves records between partitions. See \"Wrong topics\" in docs/topics.md."));
        }
        return faults;
    }

    List<TopicFault> checkChangelog(Found topic) {
        return check(topic, TopicSetting.ofChangelog(topic.replication()));
    }

    private List<TopicFault> check(Found topic, List<TopicSetting> settings) {
        List<TopicFault> faults = new ArrayList<>();
        List<TopicSetting> wrong = Stream.concat(settings.stream(), Stream.of(CLEAN_ELECTIONS))
                .filter(setting -> !setting.accepts().test(value(topic, setting)))
                .toList();
        if (!wrong.isEmpty()) {
            faults.add(wrongSettings(topic, wrong));
        }
        if (topic.replication().copies() < replication.copies()) {
            faults.add(tooFewCopies(topic));
        }
        return faults;
    }

    /** A broker that does not know a setting cannot have it wrong. */
    private static String value(Found topic, TopicSetting setting) {
        return Optional.ofNullable(topic.config().get(setting.name()))
                .map(ConfigEntry::value)
                .orElse(setting.value());
    }

    /** One command for all: ending compaction before lifting the retention would itself delete records. */
    private TopicFault wrongSettings(Found topic, List<TopicSetting> wrong) {
        return new TopicFault(
                topic.name(),
                Collections.min(wrong.stream().map(TopicSetting::risk).toList()),
                wrong.stream()
                        .map(setting ->
                                setting.name() + " is " + value(topic, setting) + " and should be " + setting.value())
                        .collect(joining("; ")),
                "kafka-configs.sh %s --alter --topic %s --add-config %s"
                        .formatted(
                                connection,
                                topic.name(),
                                wrong.stream()
                                        .map(setting -> setting.name() + "=" + setting.value())
                                        .collect(joining(","))));
    }

    private TopicFault tooFewCopies(Found topic) {
        String problem =
                "its replication factor is " + topic.replication().copies() + " and should be " + replication.copies();
        if (brokers.size() < replication.copies()) {
            return new TopicFault(
                    topic.name(),
                    Risk.DURABILITY,
                    problem,
                    "start more brokers, or lower " + Cluster.REPLICATION_VARIABLE + ".");
        }
        String plan = IntStream.range(0, topic.replicas().size())
                .mapToObj(partition -> "{\"topic\":\"%s\",\"partition\":%s,\"replicas\":%s}"
                        .formatted(
                                topic.name(),
                                partition,
                                widened(topic.replicas().get(partition), partition)))
                .collect(joining(",", "{\"version\":1,\"partitions\":[", "]}"));
        return new TopicFault(
                topic.name(),
                Risk.DURABILITY,
                problem,
                "echo '%s' >plan.json && kafka-reassign-partitions.sh %s --execute --additional --reassignment-json-file plan.json"
                        .formatted(plan, connection));
    }

    /** The present holders stay, so that nothing is moved and the leader is kept. */
    private List<Integer> widened(List<Integer> holders, int partition) {
        List<Integer> others = new ArrayList<>(brokers);
        Collections.rotate(others, -partition);
        return Stream.concat(holders.stream(), others.stream())
                .distinct()
                .limit(Math.max(holders.size(), replication.copies()))
                .toList();
    }
}
