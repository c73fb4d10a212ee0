package org.bearingwatch.console.api;

import static java.util.Objects.requireNonNullElse;

import org.bearingwatch.console.Links;
import org.bearingwatch.console.state.AlertFilter;
import org.bearingwatch.console.state.AlertState;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Severity;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The filters that the list of alerts, its export and the inbox share. */
public record AlertQuery(
        @RestQuery @Nullable String bridge,
        @RestQuery @Nullable String state,
        @RestQuery @Nullable String severity,
        @RestQuery @Nullable String kind,
        @RestQuery @Nullable String assignee) {

    /** @throws Problem naming a parameter that cannot be read */
    public AlertFilter filter(AlertState byDefault) {
        return new AlertFilter(
                bridge,
                requireNonNullElse(Parameters.choice("state", state, AlertState.values()), byDefault),
                Parameters.choice("severity", severity, Severity.values()),
                Parameters.choice("kind", kind, AlertKind.values()),
                assignee);
    }

    /** {@code path} with these filters. */
    public String url(String path, AlertState shown) {
        String url = Links.with(Links.with(path, "bridge", bridge), "state", shown.label());
        return Links.with(Links.with(Links.with(url, "severity", severity), "kind", kind), "assignee", assignee);
    }
}
