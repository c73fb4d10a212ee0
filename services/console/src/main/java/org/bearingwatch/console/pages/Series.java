package org.bearingwatch.console.pages;

import java.time.Instant;
import java.util.List;
import org.bearingwatch.console.state.Registered;
import org.bearingwatch.console.state.SensorState;

/** Charts that share one period. */
public record Series(List<Chart> charts, String zone, long nowMillis) {
    static Series of(List<SensorState> sensors, Registered registered, Instant now) {
        return new Series(
                sensors.stream().map(sensor -> Chart.of(sensor, registered)).toList(),
                Words.zone(registered.bridge()).normalized().getId(),
                now.toEpochMilli());
    }
}
