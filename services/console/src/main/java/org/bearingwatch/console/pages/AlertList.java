package org.bearingwatch.console.pages;

import java.util.List;
import java.util.stream.Stream;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.bridge.Bridge;

/** @param more how many older ones are left out; the API has them all */
public record AlertList(List<AlertView> first, List<AlertView> rest, int more) {
    private static final int MOST = 100;

    /** Open alerts are never left out or folded away. */
    static AlertList whole(Stream<Alert> alerts, Bridge bridge) {
        return new AlertList(alerts.map(alert -> AlertView.of(alert, bridge)).toList(), List.of(), 0);
    }

    static AlertList folded(Stream<Alert> alerts, int unfolded, Bridge bridge) {
        List<Alert> all = alerts.toList();
        List<AlertView> shown = all.stream()
                .limit(MOST)
                .map(alert -> AlertView.of(alert, bridge))
                .toList();
        int cut = Math.min(unfolded, shown.size());
        return new AlertList(shown.subList(0, cut), shown.subList(cut, shown.size()), all.size() - shown.size());
    }

    public int count() {
        return first.size() + rest.size() + more;
    }
}
