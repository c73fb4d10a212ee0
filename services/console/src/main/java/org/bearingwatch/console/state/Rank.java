package org.bearingwatch.console.state;

import java.util.Comparator;
import java.util.List;
import org.bearingwatch.model.alert.Alert;

/** A bridge's place in the fleet, worked out once so that sorting thousands is quick. */
record Rank(
        Condition condition,
        boolean sound,
        boolean seen,
        Imminence imminence,
        boolean nothingMissed,
        String name,
        String id)
        implements Comparable<Rank> {

    /** Within one condition: structural alerts, unseen ones, present before forecast, unseen past ones, then by name. */
    private static final Comparator<Rank> WORST_FIRST = Comparator.comparing(Rank::condition)
            .thenComparing(Rank::sound)
            .thenComparing(Rank::seen)
            .thenComparing(Rank::imminence)
            .thenComparing(Rank::nothingMissed)
            .thenComparing(Rank::name, String.CASE_INSENSITIVE_ORDER)
            .thenComparing(Rank::id);

    static Rank of(BridgeState state) {
        List<Alert> structural = state.standing().structural().stream()
                .filter(alert -> alert.closure() == null)
                .toList();
        // An advisory that nobody has seen must not lift an acknowledged critical alert above one that is new.
        boolean seen = structural.isEmpty() || AlertState.isSeen(structural.get(0));
        return new Rank(
                state.standing().condition(),
                structural.isEmpty(),
                seen,
                structural.isEmpty() ? Imminence.FORECAST : Imminence.of(structural.get(0)),
                state.missed().isEmpty(),
                state.bridge().name(),
                state.bridge().id());
    }

    @Override
    public int compareTo(Rank other) {
        return WORST_FIRST.compare(this, other);
    }
}
