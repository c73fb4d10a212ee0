package org.bearingwatch.messaging;

import static org.apache.kafka.common.config.TopicConfig.CLEANUP_POLICY_COMPACT;
import static org.apache.kafka.common.config.TopicConfig.CLEANUP_POLICY_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.CLEANUP_POLICY_DELETE;
import static org.apache.kafka.common.config.TopicConfig.MAX_MESSAGE_BYTES_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.MESSAGE_TIMESTAMP_TYPE_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.MIN_IN_SYNC_REPLICAS_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.RETENTION_BYTES_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.RETENTION_MS_CONFIG;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bearingwatch.messaging.TopicFault.Risk;
import org.bearingwatch.messaging.TopicLayout.Retention;

/**
 * A setting that a topic is created with, so that no default of the broker decides it, and is later held to.
 *
 * @param accepts the values that do as well
 */
record TopicSetting(String name, String value, Predicate<String> accepts, Risk risk) {
    private static final String UNLIMITED = "-1";

    static List<TopicSetting> of(Retention retention, Replication replication) {
        List<TopicSetting> settings = new ArrayList<>(common(retention, replication));
        // Retention and lag go by this timestamp, so a producer must not be able to put a measurement time there.
        settings.add(exactly(
                MESSAGE_TIMESTAMP_TYPE_CONFIG,
                "LogAppendTime",
                retention == Retention.THIRTY_DAYS ? Risk.DELETION : Risk.MALFUNCTION));
        return settings;
    }

    /** Kafka Streams creates these itself, and needs its own timestamps on them. */
    static List<TopicSetting> ofChangelog(Replication replication) {
        return common(Retention.LATEST_PER_KEY, replication);
    }

    private static List<TopicSetting> common(Retention retention, Replication replication) {
        return Stream.concat(
                        keeping(retention),
                        Stream.of(
                                atLeast(MAX_MESSAGE_BYTES_CONFIG, Cluster.MAX_RECORD_BYTES, Risk.MALFUNCTION),
                                atLeast(MIN_IN_SYNC_REPLICAS_CONFIG, replication.inSync(), Risk.DURABILITY)))
                .toList();
    }

    private static Stream<TopicSetting> keeping(Retention retention) {
        TopicSetting uncompacted = exactly(CLEANUP_POLICY_CONFIG, CLEANUP_POLICY_DELETE, Risk.DELETION);
        return switch (retention) {
            case THIRTY_DAYS ->
                Stream.of(
                        uncompacted,
                        atLeast(RETENTION_MS_CONFIG, Duration.ofDays(30).toMillis(), Risk.DURABILITY),
                        exactly(RETENTION_BYTES_CONFIG, UNLIMITED, Risk.DURABILITY));
            case FOREVER ->
                Stream.of(
                        uncompacted,
                        exactly(RETENTION_MS_CONFIG, UNLIMITED, Risk.DELETION),
                        exactly(RETENTION_BYTES_CONFIG, UNLIMITED, Risk.DELETION));
            case LATEST_PER_KEY -> Stream.of(exactly(CLEANUP_POLICY_CONFIG, CLEANUP_POLICY_COMPACT, Risk.DELETION));
        };
    }

    static TopicSetting exactly(String name, String value, Risk risk) {
        return new TopicSetting(name, value, value::equals, risk);
    }

    private static TopicSetting atLeast(String name, long least, Risk risk) {
        return new TopicSetting(
                name, Long.toString(least), found -> found.equals(UNLIMITED) || Long.parseLong(found) >= least, risk);
    }
}
