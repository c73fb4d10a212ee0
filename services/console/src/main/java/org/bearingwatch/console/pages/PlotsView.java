package org.bearingwatch.console.pages;

import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.bearingwatch.console.Links;
import org.bearingwatch.console.state.BridgeState;
import org.bearingwatch.console.state.SensorState;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.bridge.Restart;
import org.bearingwatch.model.diagnosis.Diagnosis;
import org.bearingwatch.model.diagnosis.ThermalFit;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.wording.AlertWords;
import org.bearingwatch.model.wording.Times;
import org.jspecify.annotations.Nullable;

/**
 * What the browser needs to plot a bearing's behaviour, besides the hours that it fetches.
 *
 * @param version changes when there is something new to fetch
 * @param noFit why there is no line; null if there is one
 * @param events marked on the time axis, oldest first
 */
public record PlotsView(
        String url,
        String version,
        double nominalSlope,
        @Nullable Text noFit,
        List<Chart.Line> limits,
        List<Event> events) {
    private static final int MOST_EVENTS = 30;

    /** @param state a severity, or {@code reset} */
    public record Event(long millis, String state, Text text) {}

    static PlotsView of(
            BridgeState state,
            Bearing bearing,
            SensorState sensor,
            @Nullable Diagnosis diagnosis,
            ModelView model,
            @Nullable Restart reset) {
        ZoneId zone = state.bridge().zone();
        Stream<Event> alerts = Stream.concat(
                        state.standingOf(List.of(bearing)).open().stream(), state.clearedOf(bearing).stream())
                .map(Alert::finding)
                .filter(finding -> finding.kind() != AlertKind.SENSOR_SILENT)
                .limit(MOST_EVENTS)
                .map(finding ->
                        event(finding.raisedAt(), finding.severity().label(), AlertWords.title(finding.kind()), zone));
        Stream<Event> resets = Stream.ofNullable(reset)
                .map(last ->
                        event(last.at(), "reset", new Text("Baseline reset", "Referenzzustand zurückgesetzt"), zone));
        ThermalFit fit = diagnosis == null ? null : diagnosis.fit();
        return new PlotsView(
                Links.API + Links.bearingPage(state.bridge().id(), bearing.id()) + "/behaviour",
                (sensor.latest() == null ? "" : sensor.latest().time().truncatedTo(ChronoUnit.HOURS)) + " "
                        + (fit == null ? "" : fit.asOf()) + " " + model.state() + " "
                        + state.registered().description().version(),
                diagnosis == null ? 0 : diagnosis.nominalSlopeMmPerK(),
                fit == null
                        ? Text.of(
                                "There is no fit, so no line and no residual. %s",
                                "Es gibt keine Ausgleichsgerade und daher kein Residuum. %s", model.explanation())
                        : null,
                Chart.of(sensor, state.registered()).lines(),
                Stream.concat(alerts, resets)
                        .sorted(Comparator.comparingLong(Event::millis))
                        .toList());
    }

    private static Event event(Instant time, String state, Text title, ZoneId zone) {
        return new Event(time.toEpochMilli(), state, Words.joined(", ", title, Times.of(time, zone)));
    }
}
