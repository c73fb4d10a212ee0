package org.bearingwatch.detection;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.bearingwatch.model.alert.Severity;
import org.jspecify.annotations.Nullable;

/** One source's entries in the {@link Ledger} under one key. */
final class Watch {
    private final Ledger ledger;
    private final AlertKey key;
    private final String source;
    private final List<Episode> episodes;

    /** Spares the usual reading, which is within limits, a search. */
    private @Nullable Episode open;

    Watch(Ledger ledger, AlertKey key, String source, List<Episode> episodes) {
        this.ledger = ledger;
        this.key = key;
        this.source = source;
        this.episodes = episodes;
        this.open = episodes.stream()
                .filter(episode -> episode.openStay(source) != null)
                .findFirst()
                .orElse(null);
    }

    @Nullable
    Stay openStay() {
        return open == null ? null : open.openStay(source);
    }

    boolean isOpen() {
        return open != null;
    }

    /** The source is beyond the limit now. */
    void raise(Breach breach) {
        Episode episode = open == null ? ledger.episodeFor(key, breach) : open;
        boolean worstIsVoid = episode.shedMiscalibrated();
        Stay stay = episode.openStay(source);
        if (stay == null) {
            episode.add(Stay.begunBy(source, breach));
            episode.bound();
            open = episode;
            ledger.changed(episode);
        } else {
            if (stay.note(breach) || stay.current != breach.severity()) {
                ledger.changed(episode);
            }
            stay.current = breach.severity();
            stay.limit = breach.limit();
        }
        // An alert that is still live should show the limit in force, not one that has since been changed.
        boolean limitChanged = breach.severity() == episode.worst.severity() && breach.limit() != episode.worst.limit();
        noteWorst(episode, breach, worstIsVoid || (limitChanged && ledger.worstIsOutdated(episode)));
    }

    /** The source is back inside its limit, but not yet by the margin. */
    void lower(Severity current) {
        Stay stay = openStay();
        if (open != null && stay != null && stay.current.isWorseThan(current)) {
            stay.current = current;
            ledger.changed(open);
        }
    }

    void clear(long time) {
        Stay stay = openStay();
        if (open != null && stay != null) {
            stay.until = Math.max(time, stay.from);
            ledger.changed(open);
            open = null;
        }
    }

    /** A breach in the past. It is recorded as over, and changes nothing if a known stay already says as much. */
    void recordPast(Breach breach) {
        Episode episode = episodeWithStayAt(breach.time());
        if (episode == null) {
            episode = ledger.episodeFor(key, breach);
            Stay stay = Stay.begunBy(source, breach);
            stay.until = breach.time();
            episode.add(stay);
            episode.bound();
            ledger.changed(episode);
        } else if (requireNonNull(episode.stayAt(source, breach.time())).note(breach)) {
            ledger.changed(episode);
        }
        noteWorst(episode, breach, false);
    }

    /** Lets the past stay that ends at {@code from} go on to {@code to}. */
    void prolongPast(long from, long to) {
        Episode episode = episodeWithStayAt(from);
        Stay stay = episode == null ? null : episode.stayAt(source, from);
        if (episode == null || stay == null || stay.end() != from) {
            return;
        }
        stay.until = to;
        Stay next = episode.after(stay);
        if (next != null && next.from <= to) {
            episode.joinWithNext(stay);
            episode.stayCount--;
        }
        ledger.changed(episode);
    }

    private @Nullable Episode episodeWithStayAt(long time) {
        for (Episode episode : episodes) {
            if (episode.stayAt(source, time) != null) {
                return episode;
            }
        }
        return null;
    }

    private void noteWorst(Episode episode, Breach breach, boolean regardless) {
        if (regardless || breach.isWorseThan(episode.worst.severity(), episode.worst.rank())) {
            episode.worst = ledger.worst(breach);
            ledger.changed(episode);
        }
    }
}
