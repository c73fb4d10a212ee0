package org.bearingwatch.detection;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.alert.Severity;
import org.jspecify.annotations.Nullable;

/** Stays beyond one limit that lie close enough in time to be one alert: the mutable form of a {@link Finding}. */
@StoredFields
final class Episode {
    private static final int STAYS_KEPT = 24;

    final String id;
    final AlertKey key;
    Worst worst;
    int stayCount;

    /** In order of their start. */
    final List<Stay> stays = new ArrayList<>();

    record Worst(
            Severity severity,
            double value,
            long time,
            double rank,
            double limit,
            int descriptionVersion,
            Breach.Wording wording) {

        static Worst of(Breach breach, int descriptionVersion) {
            return new Worst(
                    breach.severity(),
                    breach.value(),
                    breach.time(),
                    breach.rank(),
                    breach.limit(),
                    descriptionVersion,
                    breach.wording().get());
        }
    }

    @JsonCreator
    Episode(@JsonProperty("id") String id, @JsonProperty("key") AlertKey key, @JsonProperty("worst") Worst worst) {
        this.id = id;
        this.key = key;
        this.worst = worst;
    }

    void add(Stay stay) {
        stayCount++;
        stays.add(stay);
        stays.sort(Comparator.comparingLong((Stay each) -> each.from).thenComparing(each -> each.source));
    }

    /** Joins neighbours rather than dropping any, so that a repeated reading always falls within a known stay. */
    void bound() {
        while (stays.size() > STAYS_KEPT) {
            Stay closest = null;
            long smallestGap = Long.MAX_VALUE;
            for (Stay stay : stays) {
                Stay next = after(stay);
                if (next != null && next.from - stay.end() < smallestGap) {
                    closest = stay;
                    smallestGap = next.from - stay.end();
                }
            }
            if (closest == null) {
                return;
            }
            joinWithNext(closest);
        }
    }

    /**
     * Before a new breach joins it: drops the past stays whose values have been corrected away. Returns whether its
     * worst value is void too, and must give way to the new one.
     */
    boolean shedMiscalibrated() {
        boolean worstIsVoid = stays.stream().anyMatch(stay -> stay.miscalibrated && stay.valueAt == worst.time());
        stays.removeIf(stay -> stay.miscalibrated && stay.until != null);
        return worstIsVoid;
    }

    /** The same source's next stay. */
    @Nullable
    Stay after(Stay stay) {
        return stays.subList(stays.indexOf(stay) + 1, stays.size()).stream()
                .filter(later -> later.source.equals(stay.source))
                .findFirst()
                .orElse(null);
    }

    void joinWithNext(Stay stay) {
        Stay next = requireNonNull(after(stay));
        stay.absorb(next);
        stays.remove(next);
    }

    /** The source's stay that includes this time. */
    @Nullable
    Stay stayAt(String source, long time) {
        for (Stay stay : stays) {
            if (stay.from <= time && time <= stay.end() && stay.source.equals(source)) {
                return stay;
            }
        }
        return null;
    }

    @Nullable
    Stay openStay(String source) {
        return stayAt(source, Long.MAX_VALUE);
    }

    long start() {
        return stays.get(0).from;
    }

    /** {@link Long#MAX_VALUE} while open. */
    long end() {
        long end = Long.MIN_VALUE;
        for (Stay stay : stays) {
            end = Math.max(end, stay.end());
        }
        return end;
    }

    boolean isOpen() {
        return end() == Long.MAX_VALUE;
    }

    Finding toFinding(String bridge) {
        return new Finding(
                id,
                bridge,
                key.kind(),
                key.subject(),
                key.aspect(),
                worst.severity(),
                stays.stream()
                        .filter(stay -> stay.until == null)
                        .map(stay -> stay.current)
                        .max(Comparator.naturalOrder())
                        .orElse(null),
                Instant.ofEpochMilli(start()),
                isOpen() ? null : Instant.ofEpochMilli(end()),
                worst.wording().clause(),
                worst.value(),
                Instant.ofEpochMilli(worst.time()),
                worst.limit(),
                worst.wording().unit(),
                worst.descriptionVersion(),
                worst.wording().summary().en(),
                worst.wording().advice().en(),
                new Finding.Translation(
                        worst.wording().summary().de(), worst.wording().advice().de()),
                stayCount,
                stays.stream().map(Stay::toExcursion).toList());
    }
}
