package org.bearingwatch.console.pages;

import java.time.Instant;
import java.util.List;
import org.bearingwatch.console.state.BridgeState;
import org.bearingwatch.console.state.SensorState;
import org.bearingwatch.model.inspection.Inspection;

/** Charts that share one period. */
public record Series(List<Chart> charts, List<ChartEvent> events, String zone, long nowMillis) {

    static Series of(List<SensorState> sensors, BridgeState state, List<Inspection> inspections, Instant now) {
        List<Chart> charts = sensors.stream()
                .map(sensor -> Chart.of(sensor, state.registered()))
                .toList();
        return new Series(
                charts,
                ChartEvent.of(state, charts.stream().map(Chart::sensor).toList(), inspections),
                Words.zone(state.bridge()),
                now.toEpochMilli());
    }
}
