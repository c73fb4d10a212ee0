package org.bearingwatch.messaging;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.Node;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.bearingwatch.messaging.TopicFault.Risk;

/** Creates and inspects the topics. Each method throws a {@link KafkaException} if the cluster refuses or is silent. */
final class TopicAdmin implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(1);
    private static final Pattern CHANGELOG =
            Pattern.compile("bearingwatch\\.(monitor|alerting|delivery|reassessment)-.*-changelog");

    private final Cluster cluster;
    private final Admin admin;

    TopicAdmin(Cluster cluster) {
        this.cluster = cluster;
        try {
            this.admin = Admin.create(cluster.clientSettings());
        } catch (KafkaException e) {
            throw failure(e);
        }
    }

    List<Integer> brokers(Duration patience) {
        DescribeClusterOptions options = new DescribeClusterOptions().timeoutMs((int) patience.toMillis());
        List<Integer> ids = answer(admin.describeCluster(options).nodes()).stream()
                .map(Node::id)
                .sorted()
                .toList();
        if (ids.isEmpty()) {
            throw new KafkaException("Kafka at " + cluster.servers() + " has no broker that is ready");
        }
        return ids;
    }

    Replication replication() {
        return cluster.chosenReplication()
                .orElseGet(() -> Replication.forBrokers(brokers(PATIENCE).size()));
    }

    void createMissing() {
        Set<String> present = answer(admin.listTopics().names());
        List<TopicLayout> missing = Topics.all().stream()
                .filter(layout -> !present.contains(layout.name()))
                .toList();
        if (missing.isEmpty()) {
            return;
        }
        Replication replication = replication();
        int partitions = sharedPartitions(describe(present));
        List<NewTopic> topics = missing.stream()
                .map(layout -> newTopic(layout, partitions, replication))
                .toList();
        // Services start together, and another may have been quicker.
        admin.createTopics(topics)
                .values()
                .values()
                .forEach(creation -> answerUnless(TopicExistsException.class, creation));
        awaitListed(missing.stream().map(TopicLayout::name).toList());
    }

    /** The controller confirms a topic a moment before the brokers know of it. */
    private void awaitListed(List<String> names) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!answer(admin.listTopics().names()).containsAll(names) && System.nanoTime() - deadline < 0) {
            LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
        }
    }

    private static NewTopic newTopic(TopicLayout layout, int partitions, Replication replication) {
        Map<String, String> settings = new HashMap<>();
        TopicSetting.of(layout.retention(), replication)
                .forEach(setting -> settings.put(setting.name(), setting.value()));
        if (layout.retention() == TopicLayout.Retention.LATEST_PER_KEY) {
            settings.put(TopicConfig.SEGMENT_BYTES_CONFIG, Integer.toString(32 << 20));
        }
        return new NewTopic(layout.name(), layout.ordered() ? 1 : partitions, (short) replication.copies())
                .configs(settings);
    }

    /** A bridge must have the same partition on every topic, so the number that most of them have is the right one. */
    private int sharedPartitions(Map<String, TopicDescription> topics) {
        List<Integer> counts = Topics.all().stream()
                .filter(layout -> !layout.ordered())
                .flatMap(layout -> Stream.ofNullable(topics.get(layout.name())))
                .map(topic -> topic.partitions().size())
                .toList();
        return counts.stream()
                .max(Comparator.comparingInt(count -> Collections.frequency(counts, count)))
                .orElse(cluster.chosenPartitions());
    }

    List<TopicFault> faults() {
        TopicAudit audit = new TopicAudit(cluster.toolOptions(), brokers(PATIENCE), replication());
        Map<String, TopicDescription> topics =
                describe(answer(admin.listTopics().names()));
        Map<String, TopicAudit.Found> found = withSettings(topics);
        int partitions = sharedPartitions(topics);
        List<TopicFault> faults = new ArrayList<>();
        for (TopicLayout layout : Topics.all()) {
            TopicAudit.Found topic = found.remove(layout.name());
            if (topic == null) {
                faults.add(new TopicFault(
                        layout.name(),
                        Risk.MALFUNCTION,
                        "it does not exist",
                        "restart the services, which create it empty."));
            } else {
                faults.addAll(audit.check(layout, topic, partitions));
            }
        }
        found.values().forEach(changelog -> faults.addAll(audit.checkChangelog(changelog)));
        faults.sort(Comparator.comparing(TopicFault::risk).thenComparing(TopicFault::topic));
        return faults;
    }

    /** Bearingwatch's own among {@code names}. */
    private Map<String, TopicDescription> describe(Set<String> names) {
        List<String> catalogue = Topics.all().stream().map(TopicLayout::name).toList();
        List<String> own = names.stream()
                .filter(name ->
                        catalogue.contains(name) || CHANGELOG.matcher(name).matches())
                .toList();
        Map<String, TopicDescription> topics = new HashMap<>();
        admin.describeTopics(own)
                .topicNameValues()
                .forEach((name, call) -> answerUnless(UnknownTopicOrPartitionException.class, call)
                        .ifPresent(topic -> topics.put(name, topic)));
        return topics;
    }

    private Map<String, TopicAudit.Found> withSettings(Map<String, TopicDescription> topics) {
        Map<ConfigResource, Config> configs = answer(admin.describeConfigs(topics.keySet().stream()
                        .map(name -> new ConfigResource(ConfigResource.Type.TOPIC, name))
                        .toList())
                .all());
        Map<String, TopicAudit.Found> found = new HashMap<>();
        configs.forEach((resource, config) -> {
            List<List<Integer>> replicas = requireNonNull(topics.get(resource.name())).partitions().stream()
                    .map(partition ->
                            partition.replicas().stream().map(Node::id).toList())
                    .toList();
            found.put(resource.name(), new TopicAudit.Found(resource.name(), replicas, config));
        });
        return found;
    }

    private <T> Optional<T> answerUnless(Class<? extends KafkaException> harmless, Future<T> call) {
        try {
            return Optional.ofNullable(answer(call));
        } catch (KafkaException e) {
            if (harmless.isInstance(e.getCause())) {
                return Optional.empty();
            }
            throw e;
        }
    }

    private <T> T answer(Future<T> call) {
        try {
            return call.get();
        } catch (ExecutionException e) {
            throw failure(requireNonNullElse(e.getCause(), e));
        } catch (InterruptedException e) {
            throw new InterruptException(e);
        }
    }

    /** Kafka's outermost message is often only "Failed to create", and the reason lies some causes deep. */
    private KafkaException failure(Throwable cause) {
        StringBuilder message = new StringBuilder("Kafka at " + cluster.servers());
        for (Throwable step = cause; step != null; step = step.getCause()) {
            String reason = requireNonNullElse(step.getMessage(), "");
            if (message.indexOf(reason) < 0) {
                message.append(": ").append(reason);
            }
        }
        return new KafkaException(message.toString(), cause);
    }

    @Override
    public void close() {
        admin.close(Duration.ZERO);
    }
}
