package org.bearingwatch.console.state;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.bearingwatch.console.Problem;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.report.Text;

/** The latest state of every alert, open or cleared. Thread-safe. */
public final class Alerts {
    private final Map<String, Alert> byId = new ConcurrentHashMap<>();
    private final Map<String, Map<String, Alert>> byBridge = new ConcurrentHashMap<>();

    void put(Alert alert) {
        Finding finding = alert.finding();
        byBridge.computeIfAbsent(finding.bridge(), bridge -> new ConcurrentHashMap<>())
                .put(finding.id(), alert);
        byId.put(finding.id(), alert);
    }

    /** @throws Problem if there is no such alert */
    public Alert get(String id) {
        Alert alert = byId.get(id);
        if (alert == null) {
            throw Problem.notFound(Text.of("There is no alert %s.", "Es gibt keine Meldung %s.", id));
        }
        return alert;
    }

    List<Alert> of(String bridge) {
        return List.copyOf(byBridge.getOrDefault(bridge, Map.of()).values());
    }

    public Stream<Alert> matching(AlertFilter filter) {
        return (filter.bridge() == null ? byId.values() : of(filter.bridge()))
                .stream().filter(filter::matches);
    }
}
