package org.bearingwatch.console.state;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import org.bearingwatch.console.Problem;
import org.bearingwatch.model.alert.Site;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Description;
import org.bearingwatch.model.bridge.Restart;
import org.bearingwatch.model.report.Text;

/** Every version of every bridge. Thread-safe. */
public final class Bridges {
    private final NavigableMap<String, NavigableMap<Integer, Registered>> versions = new ConcurrentSkipListMap<>();

    /** Of two descriptions with the same version, the first counts. */
    synchronized void add(Description description) {
        String id = description.bridge().id();
        NavigableMap<Integer, Registered> known = versions.getOrDefault(id, new ConcurrentSkipListMap<>());
        known.computeIfAbsent(description.version(), version -> Registered.of(description));
        versions.put(id, known);
    }

    public boolean has(String id) {
        return versions.containsKey(id);
    }

    /** @throws Problem if there is no such bridge */
    public Registered newest(String id) {
        return versionsOf(id).lastEntry().getValue();
    }

    /** @throws Problem if there is no such bridge or version */
    public Registered version(String id, int version) {
        Registered registered = versionsOf(id).get(version);
        if (registered == null) {
            throw Problem.notFound(
                    Text.of("Bridge %s has no version %s.", "Brücke %s hat keine Version %s.", id, version));
        }
        return registered;
    }

    /** @throws Problem if there is no such bridge */
    public boolean everHadSensor(String id, String sensor) {
        return versionsOf(id).descendingMap().values().stream()
                .anyMatch(version -> version.bridge().sensor(sensor).isPresent());
    }

    /** @throws Problem if there is no such bearing */
    public static Bearing bearing(Bridge bridge, String id) {
        return bridge.bearing(id)
                .orElseThrow(() -> Problem.notFound(
                        Text.of("Bridge %s has no bearing %s.", "Brücke %s hat kein Lager %s.", bridge.id(), id)));
    }

    /** From any version, because sending a file without the reset does not undo it in the monitor. */
    public Optional<Restart> lastBaselineReset(String id, String bearing) {
        return versionsOf(id).descendingMap().values().stream()
                .flatMap(version -> version.bridge().bearing(bearing).map(Bearing::baselineReset).stream())
                .max(Comparator.comparing(Restart::at));
    }

    /** @throws Problem if there is no such bridge */
    public Instant firstRegisteredAt(String id) {
        return versionsOf(id).firstEntry().getValue().description().registeredAt();
    }

    /** @throws Problem if there is no such bridge */
    public List<Registered> newestFirst(String id) {
        return List.copyOf(versionsOf(id).descendingMap().values());
    }

    Set<String> ids() {
        return versions.keySet();
    }

    /** The newest version of each, in order of id. */
    public List<Registered> all() {
        return versions.values().stream()
                .map(known -> known.lastEntry().getValue())
                .toList();
    }

    private NavigableMap<Integer, Registered> versionsOf(String id) {
        NavigableMap<Integer, Registered> known = versions.get(id);
        if (known == null) {
            throw Problem.notFound(
                    Text.of("No bridge is registered as %s.", "Unter %s ist keine Brücke registriert.", id));
        }
        return known;
    }

    /** Also for a bridge whose description has not been read, so that none of its alerts is hidden. */
    public Site site(String id) {
        return has(id) ? Site.of(newest(id).bridge()) : Site.unknown(id);
    }
}
