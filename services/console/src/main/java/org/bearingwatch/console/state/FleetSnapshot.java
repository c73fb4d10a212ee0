package org.bearingwatch.console.state;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.bearingwatch.model.bridge.Bridge;
import org.jspecify.annotations.Nullable;

/**
 * The whole fleet at one moment, shared by every page that is drawn from it.
 *
 * @param serial differs from that of every other snapshot of this process
 */
public record FleetSnapshot(
        long serial,
        List<FleetEntry> worstFirst,
        Map<Condition, Long> counts,
        List<String> tags,
        long waitingAlerts,
        long overdueSensors) {

    public record PlacedSensor(Bridge bridge, SensorState state, SensorState.Health health) {}

    static FleetSnapshot of(long serial, Collection<FleetEntry> entries) {
        return new FleetSnapshot(
                serial,
                entries.stream().sorted(Comparator.comparing(FleetEntry::rank)).toList(),
                entries.stream().collect(Collectors.groupingBy(FleetEntry::condition, Collectors.counting())),
                entries.stream()
                        .flatMap(entry -> entry.bridge().tags().stream())
                        .distinct()
                        .sorted(String.CASE_INSENSITIVE_ORDER)
                        .toList(),
                entries.stream().mapToLong(FleetEntry::waitingAlerts).sum(),
                entries.stream().mapToLong(FleetEntry::overdueSensors).sum());
    }

    public long count(Condition condition) {
        return counts.getOrDefault(condition, 0L);
    }

    /** Worst first. Null stands for any. */
    public List<FleetEntry> bridges(Search search, @Nullable Condition condition, @Nullable String tag) {
        return worstFirst.stream()
                .filter(entry -> condition == null || entry.condition() == condition)
                .filter(entry -> tag == null || entry.bridge().tags().contains(tag))
                .filter(search::finds)
                .toList();
    }

    /** The least healthy first, and among equals in the order of their bridges. */
    public List<PlacedSensor> sensors(Search search, SensorState.@Nullable Health health) {
        List<PlacedSensor> found = new ArrayList<>();
        for (FleetEntry entry : worstFirst) {
            for (SensorState sensor : entry.state().standing().sensors()) {
                SensorState.Health own = entry.state().standing().healthOf(sensor);
                if ((health == null || own == health) && search.finds(entry, sensor.sensor())) {
                    found.add(new PlacedSensor(entry.bridge(), sensor, own));
                }
            }
        }
        found.sort(Comparator.comparing(PlacedSensor::health));
        return found;
    }

    public Map<SensorState.Health, Long> sensorCounts() {
        return worstFirst.stream()
                .map(entry -> entry.state().standing())
                .flatMap(standing -> standing.sensors().stream().map(standing::healthOf))
                .collect(Collectors.groupingBy(health -> health, Collectors.counting()));
    }
}
