package org.bearingwatch.model.delivery;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Severity;
import org.jspecify.annotations.Nullable;

/** All receivers and routes, by id and in its order. Immutable. */
public record Routing(Map<String, Receiver> receivers, Map<String, Route> routes) {
    public static final Routing EMPTY = new Routing(Map.of(), Map.of());

    public Routing with(RoutingChange change) {
        return switch (change.part()) {
            case RECEIVER -> new Routing(changed(receivers, change.id(), change.receiver()), routes);
            case ROUTE -> new Routing(receivers, changed(routes, change.id(), change.route()));
        };
    }

    private static <T> Map<String, T> changed(Map<String, T> present, String id, @Nullable T value) {
        Map<String, T> next = new TreeMap<>(present);
        if (value == null) {
            next.remove(id);
        } else {
            next.put(id, value);
        }
        return Collections.unmodifiableMap(next);
    }

    public List<Route> matching(String bridge, List<String> tags, AlertKind kind, Severity severity) {
        return routes.values().stream()
                .filter(route -> route.matches(bridge, tags, kind, severity))
                .toList();
    }
}
