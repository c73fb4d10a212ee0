package org.bearingwatch.console.state;

import java.time.Instant;
import org.bearingwatch.model.Labelled;
import org.bearingwatch.model.bridge.Sensor;
import org.bearingwatch.model.reading.Sample;
import org.bearingwatch.model.reading.SensorFault;
import org.bearingwatch.model.status.SensorStatus;
import org.jspecify.annotations.Nullable;

/**
 * A sensor of the newest description, as it stands at one moment.
 *
 * @param staleAt null until the monitor has reported on it
 */
public record SensorState(
        Sensor sensor,
        Freshness freshness,
        @Nullable Sample latest,
        @Nullable Sample unconfirmed,
        @Nullable Instant staleAt,
        long dismissedJumps,
        @Nullable SensorFault fault) {

    public enum Freshness implements Labelled {
        FRESH,
        STALE,
        NO_DATA
    }

    /** In the order in which they need attention. */
    public enum Health implements Labelled {
        FAULTY,
        STALE,
        NO_DATA,
        FRESH
    }

    static SensorState of(Sensor sensor, @Nullable SensorStatus status, Instant now) {
        if (status == null) {
            return new SensorState(sensor, Freshness.NO_DATA, null, null, null, 0, null);
        }
        Freshness byAge = now.isBefore(status.staleAt()) ? Freshness.FRESH : Freshness.STALE;
        return new SensorState(
                sensor,
                status.latest() == null ? Freshness.NO_DATA : byAge,
                status.latest(),
                status.unconfirmed(),
                status.staleAt(),
                status.dismissedJumps(),
                status.fault());
    }

    public boolean isFresh() {
        return freshness == Freshness.FRESH;
    }

    /** Whether its latest value says how things stand now. */
    public boolean isReliable() {
        return isFresh() && fault == null;
    }

    public Health health() {
        return fault != null
                ? Health.FAULTY
                : switch (freshness) {
                    case FRESH -> Health.FRESH;
                    case STALE -> Health.STALE;
                    case NO_DATA -> Health.NO_DATA;
                };
    }
}
