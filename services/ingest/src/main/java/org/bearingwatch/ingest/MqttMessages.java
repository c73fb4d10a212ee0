package org.bearingwatch.ingest;

import com.hivemq.client.mqtt.datatypes.MqttTopicFilter;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bearingwatch.formats.stream.Defaults;
import org.bearingwatch.formats.stream.Payloads;
import org.bearingwatch.formats.stream.Precision;
import org.bearingwatch.formats.stream.ReadingRecords;
import org.bearingwatch.formats.stream.Submission;
import org.bearingwatch.formats.text.Messages;

/** Turns MQTT messages into records of the readings topic. Not thread-safe. */
final class MqttMessages {
    private static final int LONGEST_TOPIC = 200;

    private final List<String> filter;
    private final Precision precision;
    private final Clock clock;

    /** For each topic, the arrival time last given out, while the clock has not passed it. */
    private final Map<String, Long> stamps = new HashMap<>();

    private long lastTick;

    MqttMessages(MqttTopicFilter filter, Precision precision, Clock clock) {
        // Without the $share/group/ of a shared subscription.
        this.filter = filter.getLevels();
        this.precision = precision;
        this.clock = clock;
    }

    /** @param retained whether the broker had kept it from some time before the subscription */
    List<byte[]> records(String topic, byte[] payload, boolean retained) {
        if (payload.length == 0) {
            // How a retained message is deleted.
            return List.of();
        }
        List<String> named = wildcardLevels(topic);
        Defaults defaults = new Defaults(
                named.isEmpty() ? null : named.get(0),
                named.size() < 2 ? null : named.get(1),
                retained ? null : arrival(topic));
        List<Submission> submissions = Payloads.parse(payload, precision, defaults).stream()
                .filter(submission -> !retained || submission.time() != null)
                .toList();
        String shown = Messages.printable(topic);
        return ReadingRecords.of(
                submissions,
                payload,
                "MQTT topic " + (shown.length() > LONGEST_TOPIC ? Messages.excerpt(topic) : shown));
    }

    private List<String> wildcardLevels(String topic) {
        List<String> levels = List.of(topic.split("/", -1));
        List<String> named = new ArrayList<>();
        for (int level = 0; level < Math.min(filter.size(), levels.size()); level++) {
            if (filter.get(level).equals("+")) {
                named.add(levels.get(level));
            } else if (filter.get(level).equals("#")) {
                named.addAll(levels.subList(level, levels.size()));
            }
        }
        return named;
    }

    /** Never the same twice for a topic: in a backlog, one value would replace the other. */
    private Instant arrival(String topic) {
        long now = clock.millis();
        if (now != lastTick) {
            stamps.values().removeIf(stamp -> stamp < now);
            lastTick = now;
        }
        return Instant.ofEpochMilli(stamps.merge(topic, now, (last, present) -> Math.max(last + 1, present)));
    }
}
