package org.bearingwatch.console.state;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.TopicReader;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.Labelled;
import org.bearingwatch.model.alert.Maintenance;
import org.jspecify.annotations.Nullable;

/** Every maintenance window, as last changed. */
@Singleton
public final class MaintenanceFeed extends GroupedFeed<Maintenance, Maintenance> {
    public static final Comparator<Maintenance> NEWEST_FIRST =
            Comparator.comparing(Maintenance::createdAt).reversed().thenComparing(Maintenance::id);

    MaintenanceFeed(Cluster cluster, Changes changes) {
        super("maintenance windows", Topics.MAINTENANCE, cluster, changes);
    }

    @Override
    Filed<Maintenance> file(TopicReader.Entry<Maintenance> entry) {
        return new Filed<>(entry.value().bridge(), entry.value().id(), entry.value());
    }

    /** Of one bridge, or with null of all; the most recently made first. */
    public List<Maintenance> of(@Nullable String bridge) {
        return (bridge == null ? everyGroup() : group(bridge))
                .sorted(NEWEST_FIRST)
                .toList();
    }

    /** Running or planned, the earliest first. Empty while they are being read: no alert waits for that. */
    public List<Maintenance> pending(String bridge, Instant now) {
        return isReady()
                ? group(bridge)
                        .filter(window -> Phase.of(window, now) != Phase.OVER)
                        .sorted(Comparator.comparing(Maintenance::from).thenComparing(Maintenance::id))
                        .toList()
                : List.of();
    }

    public Optional<Maintenance> find(String id) {
        return withKey(id);
    }

    public enum Phase implements Labelled {
        RUNNING,
        PLANNED,
        OVER;

        public static Phase of(Maintenance window, Instant now) {
            if (window.includes(now)) {
                return RUNNING;
            }
            return now.isBefore(window.from()) && window.from().isBefore(window.until()) ? PLANNED : OVER;
        }
    }
}
