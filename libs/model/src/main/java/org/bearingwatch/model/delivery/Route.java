package org.bearingwatch.model.delivery;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Severity;

/**
 * Who is told of which alerts. Every route that matches applies, so one route never hides an alert from another. An
 * empty list matches everything; within a list, any entry will do.
 *
 * @param minSeverity the least severity that matches
 * @param steps in rising order of {@code after}
 * @param remindEvery until someone acknowledges; zero for never
 * @param digestAt when advisories are sent, once a day, in {@code timeZone}
 */
public record Route(
        String id,
        String name,
        boolean paused,
        List<String> bridges,
        List<String> tags,
        List<AlertKind> kinds,
        Severity minSeverity,
        List<Step> steps,
        Duration remindEvery,
        Boolean sendCleared,
        LocalTime digestAt,
        ZoneId timeZone) {

    /** @param after how long after the first message, unless someone has acknowledged by then */
    public record Step(Duration after, List<String> receivers) {
        public Step {
            after = requireNonNullElse(after, Duration.ZERO);
            receivers = List.copyOf(requireNonNullElse(receivers, List.of()));
        }
    }

    public Route {
        name = requireNonNullElse(name, id);
        bridges = List.copyOf(requireNonNullElse(bridges, List.of()));
        tags = List.copyOf(requireNonNullElse(tags, List.of()));
        kinds = List.copyOf(requireNonNullElse(kinds, List.of()));
        minSeverity = requireNonNullElse(minSeverity, Severity.ADVISORY);
        steps = List.copyOf(requireNonNullElse(steps, List.of()));
        remindEvery = requireNonNullElse(remindEvery, Duration.ofDays(1));
        sendCleared = requireNonNullElse(sendCleared, true);
        digestAt = requireNonNullElse(digestAt, LocalTime.of(7, 0));
        timeZone = requireNonNullElse(timeZone, ZoneId.of("UTC"));
    }

    public boolean matches(String bridge, List<String> bridgeTags, AlertKind kind, Severity severity) {
        return !paused
                && !minSeverity.isWorseThan(severity)
                && (bridges.isEmpty() || bridges.contains(bridge))
                && (tags.isEmpty()
                        || tags.stream().anyMatch(tag -> bridgeTags.stream().anyMatch(tag::equalsIgnoreCase)))
                && (kinds.isEmpty() || kinds.contains(kind));
    }

    /** Of all steps, each once. */
    public List<String> receivers() {
        return steps.stream()
                .flatMap(step -> step.receivers().stream())
                .distinct()
                .toList();
    }
}
