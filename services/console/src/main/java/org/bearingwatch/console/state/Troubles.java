package org.bearingwatch.console.state;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bearingwatch.messaging.Pipeline.Health;
import org.bearingwatch.messaging.Pipeline.Stage;

/** Decides which of the pipeline's troubles are worth a banner. Not thread-safe. */
final class Troubles {
    /** A restart or a rebalance is over sooner. */
    static final Duration PERSISTENCE = Duration.ofSeconds(10);

    private final Instant startedBy;
    private final Set<Stage> seenRunning = EnumSet.noneOf(Stage.class);
    private final Map<Stage, Instant> since = new EnumMap<>(Stage.class);

    /** @param startedBy until then, a service that has never been seen is taken to be starting */
    Troubles(Instant startedBy) {
        this.startedBy = startedBy;
    }

    List<Health> after(List<Health> check, Instant now) {
        List<Health> troubles = new ArrayList<>();
        boolean behindUpstream = false;
        for (Health health : check) {
            Stage stage = health.stage();
            if (health.running()) {
                seenRunning.add(stage);
            }
            // Records keep their time from stage to stage, so one backlog would show at every stage after it.
            if (health.keepsUp() || (health.running() && behindUpstream)) {
                since.remove(stage);
                continue;
            }
            behindUpstream |= health.running() && (stage == Stage.INGEST || stage == Stage.MONITOR);
            Instant began = since.computeIfAbsent(stage, first -> now);
            if (!now.isBefore(seenRunning.contains(stage) ? began.plus(PERSISTENCE) : startedBy)) {
                troubles.add(health);
            }
        }
        return List.copyOf(troubles);
    }
}
