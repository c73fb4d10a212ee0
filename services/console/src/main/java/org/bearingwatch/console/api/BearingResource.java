package org.bearingwatch.console.api;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.io.InputStream;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bearingwatch.console.Links;
import org.bearingwatch.console.Problem;
import org.bearingwatch.console.access.Caller;
import org.bearingwatch.console.access.Needs;
import org.bearingwatch.console.access.Role;
import org.bearingwatch.console.state.BridgeFeed;
import org.bearingwatch.console.state.BridgeState;
import org.bearingwatch.console.state.Bridges;
import org.bearingwatch.console.state.Diagnosed;
import org.bearingwatch.console.state.DiagnosisFeed;
import org.bearingwatch.console.state.Fleet;
import org.bearingwatch.console.state.KafkaWatch;
import org.bearingwatch.console.state.SensorState;
import org.bearingwatch.messaging.Registry;
import org.bearingwatch.model.bridge.Description;
import org.bearingwatch.model.bridge.Measures;
import org.bearingwatch.model.bridge.Restart;
import org.bearingwatch.model.bridge.Sensor;
import org.bearingwatch.model.diagnosis.Diagnosis;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path(Links.API + "/bridges/{id}/bearings/{bearing}")
@Needs(Role.VIEWER)
public final class BearingResource {
    private static final int DEFAULT_DAYS = 30;
    private static final int MOST_DAYS = 1100;

    /** As in the monitor: readings are joined across three hours, or across one and a half intervals. */
    private static final long JOINED_HOURS = 3;

    private final BridgeFeed bridges;
    private final DiagnosisFeed diagnoses;
    private final Fleet fleet;
    private final HourlyHistory history;
    private final KafkaWatch kafka;
    private final Registry registry;
    private final Clock clock;
    private final Caller caller;

    /** @param version of the description that holds the reset */
    public record Receipt(int version, Restart baselineReset) {}

    BearingResource(
            BridgeFeed bridges,
            DiagnosisFeed diagnoses,
            Fleet fleet,
            HourlyHistory history,
            KafkaWatch kafka,
            Registry registry,
            Clock clock,
            Caller caller) {
        this.caller = caller;
        this.bridges = bridges;
        this.diagnoses = diagnoses;
        this.fleet = fleet;
        this.history = history;
        this.kafka = kafka;
        this.registry = registry;
        this.clock = clock;
    }

    @GET
    @Path("diagnosis")
    public Diagnosed diagnosis(@RestPath String id, @RestPath String bearing) {
        Bridges.bearing(bridges.current().newest(id).bridge(), bearing);
        return diagnoses
                .find(id, bearing)
                .orElseThrow(() -> Problem.notFound("The monitor has not reported on bearing " + bearing + " yet."));
    }

    @GET
    @Path("behaviour")
    public Behaviour behaviour(@RestPath String id, @RestPath String bearing, @RestQuery @Nullable String days)
            throws InterruptedException {
        int hours = 24 * Parameters.number("days", days, DEFAULT_DAYS, MOST_DAYS) + Behaviour.LEAD_IN_HOURS;
        BridgeState state = fleet.bridge(id);
        Optional<Diagnosis> diagnosis = diagnoses.find(id, bearing).map(Diagnosed::diagnosis);
        SensorState sensor = state.standingOf(List.of(Bridges.bearing(state.bridge(), bearing)))
                .displacement(diagnosis.map(Diagnosis::sensor).orElse(null))
                .orElseThrow(() -> Problem.notFound("Bearing " + bearing + " has no displacement sensor."));
        Instant newest =
                sensor.latest() == null ? clock.instant() : sensor.latest().time();
        Instant from = newest.truncatedTo(ChronoUnit.HOURS).minus(Duration.ofHours(hours - 1L));

        List<HourlyMeans> temperatures = new ArrayList<>();
        List<String> named = diagnosis.map(Diagnosis::temperatureSensors).orElse(List.of());
        for (Sensor thermometer : state.bridge().sensors()) {
            if (named.isEmpty()
                    ? thermometer.measures() == Measures.DECK_TEMPERATURE
                    : named.contains(thermometer.id())) {
                HourlyMeans means = history.read(id, thermometer.id(), from, hours);
                Duration interval = requireNonNullElse(thermometer.interval(), Duration.ZERO);
                means.interpolate(Math.max(JOINED_HOURS, interval.toMinutes() * 3 / 2 / 60));
                temperatures.add(means);
            }
        }
        return Behaviour.of(
                history.read(id, sensor.sensor().id(), from, hours),
                temperatures,
                diagnosis.map(Diagnosis::fit).orElse(null),
                diagnosis.map(Diagnosis::projection).orElse(null));
    }

    @POST
    @Path("baseline-reset")
    @Needs(Role.ENGINEER)
    public Receipt resetBaseline(@RestPath String id, @RestPath String bearing, InputStream body) throws IOException {
        Bridges.bearing(bridges.current().newest(id).bridge(), bearing);
        Restart reset = BaselineReset.parse(
                body, bridges.current().lastBaselineReset(id, bearing).orElse(null), clock.instant());
        kafka.requireAnswering();
        Description description = registry.amend(
                        id, caller.account(), newest -> BaselineReset.apply(newest, bearing, reset))
                .description();
        bridges.add(description);
        return new Receipt(description.version(), reset);
    }
}
