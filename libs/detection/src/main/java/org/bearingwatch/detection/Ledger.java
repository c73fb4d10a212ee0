package org.bearingwatch.detection;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.bearingwatch.model.alert.Finding;

/** A bridge's alerts: which episode a breach belongs to, and which have changed since anyone last asked. */
final class Ledger {
    private static final int EPISODES_KEPT_PER_KEY = 16;

    private final MonitorState state;
    private final Map<AlertKey, List<Episode>> byKey = new HashMap<>();
    private final Set<Episode> changed = new LinkedHashSet<>();
    private final Set<Watched> watched = new HashSet<>();

    private record Watched(AlertKey key, String source) {}

    Ledger(MonitorState state) {
        this.state = state;
        state.episodes.forEach(episode -> episodes(episode.key).add(episode));
    }

    /** The handle through which one source reports on one key. */
    Watch watch(AlertKey key, String source) {
        watched.add(new Watched(key, source));
        return new Watch(this, key, source, episodes(key));
    }

    private List<Episode> episodes(AlertKey key) {
        return byKey.computeIfAbsent(key, unused -> new ArrayList<>());
    }

    /** Runs {@code rewire}, then clears what no longer has a watch, such as the alert of a removed sensor. */
    void replaceWatches(Runnable rewire, long time) {
        watched.clear();
        rewire.run();
        for (Episode episode : state.episodes) {
            for (Stay stay : episode.stays) {
                if (stay.until == null && !watched.contains(new Watched(episode.key, stay.source))) {
                    stay.until = Math.max(time, stay.valueAt);
                    changed.add(episode);
                }
            }
        }
    }

    /** Voids the stays that a sensor's wrong calibration has caused or measured. */
    Channel.Listener auditor(String sensor) {
        return new Channel.Listener() {
            @Override
            public void live(Point value) {}

            @Override
            public void corrected(Correction correction) {
                state.episodes.stream()
                        .filter(episode -> !episode.key.kind().concernsSensor())
                        .flatMap(episode -> episode.stays.stream())
                        .filter(stay ->
                                List.of(stay.source.split(" & ")).contains(sensor) && correction.changes(stay.valueAt))
                        .forEach(stay -> stay.miscalibrated = true);
            }
        };
    }

    /** The episode that is open or near in time, else a new one. */
    Episode episodeFor(AlertKey key, Breach breach) {
        long window = state.description.bridge().reopenAlertsWithin().toMillis();
        List<Episode> episodes = episodes(key);
        for (int index = episodes.size() - 1; index >= 0; index--) {
            Episode episode = episodes.get(index);
            if (breach.time() + window >= episode.start() && breach.time() - window <= episode.end()) {
                return episode;
            }
        }
        if (episodes.size() >= EPISODES_KEPT_PER_KEY) {
            episodes.stream()
                    .filter(episode -> !episode.isOpen())
                    .min(Comparator.comparingLong(Episode::end))
                    .ifPresent(oldest -> {
                        episodes.remove(oldest);
                        state.episodes.remove(oldest);
                    });
        }
        Episode episode = new Episode(id(key, breach.time()), key, worst(breach));
        episodes.add(episode);
        state.episodes.add(episode);
        return episode;
    }

    Episode.Worst worst(Breach breach) {
        return Episode.Worst.of(breach, state.description.version());
    }

    boolean worstIsOutdated(Episode episode) {
        return episode.worst.descriptionVersion() != state.description.version();
    }

    /** The same event gets the same id, live, offline and when it is sent again. */
    private String id(AlertKey key, long time) {
        String identity = String.join(
                "/",
                state.description.bridge().id(),
                key.kind().label(),
                key.subject(),
                key.aspect(),
                Long.toString(time));
        return UUID.nameUUIDFromBytes(identity.getBytes(UTF_8)).toString();
    }

    void changed(Episode episode) {
        changed.add(episode);
    }

    List<Finding> drain() {
        if (changed.isEmpty()) {
            return List.of();
        }
        List<Finding> findings = changed.stream()
                .map(episode -> episode.toFinding(state.description.bridge().id()))
                .toList();
        changed.clear();
        return findings;
    }
}
