package org.bearingwatch.history;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.bearingwatch.history.store.Point;
import org.bearingwatch.history.store.Series;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.TopicReader;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.bridge.Calibration;
import org.bearingwatch.model.bridge.Description;
import org.bearingwatch.model.history.StoredReading;
import org.bearingwatch.runtime.LoopJob;
import org.bearingwatch.runtime.ServiceSettings;

/** Every sensor's calibration, as each version of its bridge's description gives it. */
@Singleton
final class Calibrations extends LoopJob {
    private final Cluster cluster;
    private final Map<String, Versions> byBridge = new ConcurrentHashMap<>();

    /** @param changes only the versions that changed something. A sensor that was dropped keeps its last calibration */
    private record Versions(int newest, NavigableMap<Integer, Map<String, Calibration>> changes) {}

    /** The calibration in force, and the version that is. */
    record Current(Calibration calibration, int version) {}

    Calibrations(ServiceSettings settings) {
        super("calibrations");
        this.cluster = settings.cluster();
    }

    @Override
    protected void run() {
        try (TopicReader<Description> reader = TopicReader.following(cluster, Topics.BRIDGES)) {
            reader.catchUp(entry -> note(entry.value()));
            setReady(true);
            while (isRunning()) {
                reader.poll(Duration.ofMillis(500), entry -> note(entry.value()));
            }
        }
    }

    private void note(Description description) {
        Versions known = byBridge.getOrDefault(description.bridge().id(), new Versions(0, new TreeMap<>()));
        if (description.version() <= known.newest) {
            return;
        }
        Map<String, Calibration> before =
                known.changes.isEmpty() ? Map.of() : known.changes.lastEntry().getValue();
        Map<String, Calibration> after = new HashMap<>(before);
        description.bridge().sensors().forEach(sensor -> after.put(sensor.id(), sensor.calibration()));
        NavigableMap<Integer, Map<String, Calibration>> changes = new TreeMap<>(known.changes);
        if (!after.equals(before)) {
            changes.put(description.version(), Map.copyOf(after));
        }
        byBridge.put(description.bridge().id(), new Versions(description.version(), changes));
    }

    boolean knows(String bridge, int version) {
        Versions known = byBridge.get(bridge);
        return known != null && known.newest >= version;
    }

    Optional<Calibration> asOf(Series series, int version) {
        return Optional.ofNullable(byBridge.get(series.bridge()))
                .map(known -> known.changes.floorEntry(version))
                .map(change -> change.getValue().get(series.sensor()));
    }

    Calibration newest(Series series) {
        return asOf(series, Integer.MAX_VALUE).orElse(Calibration.NONE);
    }

    /** Empty if a value that was calibrated with {@code version} is as new as any that is known. */
    Optional<Current> newerThan(Series series, int version) {
        Versions known = byBridge.get(series.bridge());
        return known == null || known.newest <= version
                ? Optional.empty()
                : asOf(series, known.newest).map(calibration -> new Current(calibration, known.newest));
    }

    /** The series whose calibration this description changed. */
    List<Series> changedBy(Description description) {
        return description.bridge().sensors().stream()
                .map(sensor -> new Series(description.bridge().id(), sensor.id()))
                .filter(series -> asOf(series, description.version() - 1)
                        .filter(before -> !Optional.of(before).equals(asOf(series, description.version())))
                        .isPresent())
                .toList();
    }

    /** With the newest calibration. A value that this does not change keeps its version. */
    StoredReading applyTo(Series series, StoredReading reading) {
        return newerThan(series, reading.descriptionVersion())
                .map(current -> new StoredReading(
                        reading.time(),
                        current.calibration.apply(reading.time().toEpochMilli(), reading.raw()),
                        reading.raw(),
                        current.version,
                        reading.suspect(),
                        reading.standsFor()))
                .filter(corrected -> corrected.value() != reading.value())
                .orElse(reading);
    }

    Point applyTo(Point point) {
        return newerThan(point.series(), point.descriptionVersion())
                .map(current -> new Point(
                        point.series(),
                        point.epochMillis(),
                        point.raw(),
                        current.calibration.apply(point.epochMillis(), point.raw()),
                        current.version))
                .filter(corrected -> corrected.value() != point.value())
                .orElse(point);
    }
}
