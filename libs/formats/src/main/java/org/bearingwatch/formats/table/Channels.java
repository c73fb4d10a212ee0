package org.bearingwatch.formats.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Sensor;

/** Finds the sensors that a name in a table stands for. */
final class Channels {
    private static final Pattern SPACES = Pattern.compile("\\s+");

    static final Channels NONE = new Channels("", List.of());

    private final String bridge;
    private final Map<String, List<Channel>> byColumn = new HashMap<>();
    private final Map<String, List<Channel>> byLooseColumn = new HashMap<>();
    private final Map<String, List<Channel>> byLooseId = new HashMap<>();
    private final Map<String, List<Channel>> byId = new HashMap<>();

    /** @param index the sensor's place in the bridge file */
    record Channel(int index, Sensor sensor) {}

    Channels(Bridge bridge) {
        this(bridge.id(), bridge.sensors());
    }

    private Channels(String bridge, List<Sensor> sensors) {
        this.bridge = bridge;
        for (int index = 0; index < sensors.size(); index++) {
            Channel channel = new Channel(index, sensors.get(index));
            add(byColumn, channel.sensor().column(), channel);
            add(byLooseColumn, loose(channel.sensor().column()), channel);
            add(byId, channel.sensor().id(), channel);
            add(byLooseId, loose(channel.sensor().id()), channel);
        }
        // Where names differ only in case, only the exact spelling tells them apart.
        byLooseColumn
                .values()
                .removeIf(same -> same.stream()
                                .map(each -> each.sensor().column())
                                .distinct()
                                .count()
                        > 1);
        byLooseId.values().removeIf(same -> same.size() > 1);
    }

    private static void add(Map<String, List<Channel>> index, String name, Channel channel) {
        index.computeIfAbsent(name, unused -> new ArrayList<>()).add(channel);
    }

    /** Without regard to case and spacing. */
    static String loose(String name) {
        return SPACES.matcher(Normalizer.normalize(name, Normalizer.Form.NFKC))
                .replaceAll(" ")
                .toLowerCase(Locale.ROOT);
    }

    /** Its id. */
    String bridge() {
        return bridge;
    }

    List<Channel> exactly(String heading) {
        return byColumn.getOrDefault(heading, List.of());
    }

    List<Channel> loosely(String heading) {
        return byLooseColumn.getOrDefault(loose(heading), List.of());
    }

    /** A long table may name a sensor by its column or by its id. */
    List<Channel> named(String name) {
        List<Channel> exact = byColumn.getOrDefault(name, byId.get(name));
        if (exact != null) {
            return exact;
        }
        String key = loose(name);
        return byLooseColumn.getOrDefault(key, byLooseId.getOrDefault(key, List.of()));
    }
}
