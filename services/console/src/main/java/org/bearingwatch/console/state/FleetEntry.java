package org.bearingwatch.console.state;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.bearingwatch.model.bridge.Bridge;

/** What is worked out about one bridge, and kept until it changes or one of its sensors falls due. */
public final class FleetEntry {
    private final BridgeState state;
    private final long revision;
    private final Instant validUntil;
    private final Rank rank;
    private final String searchText;
    private final long waitingAlerts;
    private final long overdueSensors;

    FleetEntry(BridgeState state, long revision, Instant now) {
        Bridge bridge = state.bridge();
        List<Instant> due = state.standing().sensors().stream()
                .flatMap(sensor -> Stream.ofNullable(sensor.staleAt()))
                .toList();
        this.state = state;
        this.revision = revision;
        this.validUntil = due.stream()
                .filter(now::isBefore)
                .min(Comparator.naturalOrder())
                .orElse(Instant.MAX);
        this.overdueSensors = due.stream().filter(time -> !now.isBefore(time)).count();
        this.rank = Rank.of(state);
        this.waitingAlerts = Stream.concat(state.standing().open().stream(), state.cleared().stream())
                .filter(AlertState.NEW::includes)
                .count();
        String place = bridge.location() == null
                ? ""
                : requireNonNullElse(bridge.location().description(), "");
        this.searchText =
                Search.folded(String.join(" ", bridge.id(), bridge.name(), place, String.join(" ", bridge.tags())));
    }

    public BridgeState state() {
        return state;
    }

    public Bridge bridge() {
        return state.bridge();
    }

    public Condition condition() {
        return rank.condition();
    }

    /** Those in the inbox that nobody has acknowledged. */
    public long waitingAlerts() {
        return waitingAlerts;
    }

    boolean holds(long currentRevision, Instant now) {
        return revision == currentRevision && now.isBefore(validUntil);
    }

    Instant validUntil() {
        return validUntil;
    }

    Rank rank() {
        return rank;
    }

    String searchText() {
        return searchText;
    }

    long overdueSensors() {
        return overdueSensors;
    }
}
