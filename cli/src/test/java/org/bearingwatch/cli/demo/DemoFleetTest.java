package org.bearingwatch.cli.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bearingwatch.assessment.Assessor;
import org.bearingwatch.assessment.Evidence;
import org.bearingwatch.detection.BridgeMonitor;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.bridge.Description;
import org.bearingwatch.model.report.Basis;
import org.bearingwatch.model.report.Check;
import org.bearingwatch.model.report.Verdict;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Whenever the demo starts, each bridge tells its own story and no other. */
class DemoFleetTest {
    private static final Map<String, String> STORIES = Map.of(
            "sim-river-viaduct", "bearing.drift movement.capacity movement.design movement.projected",
            "sim-valley-bridge", "temperature.gradient",
            "sim-canal-crossing", "sensor.implausible sensor.silent sensor.stuck",
            "sim-motorway-overpass", "bearing.shift elastomer.shear movement.design temperature.material",
            "sim-harbour-bridge", "sliding.gap wear.travel",
            "sim-railway-flyover", "bearing.seized rotation.capacity",
            "sim-lake-bridge", "movement.projected",
            "sim-mill-bridge", "",
            "sim-forest-bridge", "");

    private static final List<String> STARTS = List.of(
            "2027-01-14T03:07:11Z",
            "2027-03-02T09:41:00Z",
            "2027-04-19T13:00:00Z",
            "2027-06-06T17:29:50Z",
            "2027-07-23T14:12:33Z",
            "2027-09-09T22:55:02Z",
            "2027-10-27T06:30:01Z",
            "2027-12-12T11:18:45Z");

    static Stream<Arguments> bridgesAndStarts() {
        return DemoFleet.of(0).stream()
                .flatMap(simulated -> STARTS.stream()
                        .map(start -> Arguments.of(simulated.bridge().id(), start)));
    }

    @ParameterizedTest
    @MethodSource("bridgesAndStarts")
    void raisesItsAlertsAndNoOthers(String id, Instant start) {
        boolean viaduct = id.equals("sim-river-viaduct");
        String story = STORIES.get(id);
        Playback demo = new Playback(simulated(id, start), start.minus(DemoFeed.PAST));

        demo.play(start, DemoFeed.PAST_STEP_MS);
        assertThat(demo.kinds()).doesNotContain("movement.capacity");
        demo.play(start.plusSeconds(60), DemoFeed.LIVE_STEP_MS);
        assertThat(demo.kinds().contains("movement.capacity"))
                .as("in the first minute")
                .isEqualTo(viaduct);
        demo.play(start.plusSeconds(300), DemoFeed.LIVE_STEP_MS);
        assertThat(demo.kinds()).as(demo::toString).isEqualTo(story);

        demo.play(start.plus(Duration.ofDays(10)), DemoFeed.PAST_STEP_MS);
        // Once it has lasted, the lurch at the start is a shift.
        assertThat(demo.kinds())
                .as(demo::toString)
                .isEqualTo(viaduct ? story.replace("drift", "drift bearing.shift") : story);
        assertThat(demo.findings.values().stream().anyMatch(each -> each.severity() == Severity.CRITICAL))
                .as("critical")
                .isEqualTo(viaduct);
        if (story.contains("wear.travel")) {
            assertThat(demo.findings.values()).extracting(Finding::aspect).contains("slide", "seal");
        }
    }

    @ParameterizedTest
    @CsvSource({"sim-mill-bridge, ''", "sim-railway-flyover, seized.restraint"})
    void everyStrengthCheckIsMadeAndOnlyTheSeizedAxisFailsAny(String id, String failing) {
        Instant start = Instant.parse(STARTS.get(0));
        SimulatedBridge simulated = simulated(id, start);
        Playback demo = new Playback(simulated, start.minus(DemoFeed.PAST));
        demo.play(start, DemoFeed.PAST_STEP_MS);
        Evidence evidence = new Evidence(
                List.of(), demo.monitor.diagnosis().bearings(), List.copyOf(demo.findings.values()), List.of());

        List<Check> strength = Assessor.assess(
                        Description.unregistered(simulated.bridge()), evidence, List.of(), null, "test")
                .checks()
                .stream()
                .filter(check -> check.basis() != Basis.NO_FORCES)
                .toList();

        assertThat(strength).isNotEmpty().noneMatch(check -> check.verdict() == Verdict.NOT_ASSESSED);
        List<String> failed = strength.stream()
                .filter(check -> check.verdict() == Verdict.FAIL)
                .map(Check::id)
                .distinct()
                .toList();
        assertThat(failed.isEmpty()).isEqualTo(failing.isEmpty());
        assertThat(String.join(" ", failed)).contains(failing);
    }

    private static SimulatedBridge simulated(String id, Instant start) {
        return DemoFleet.of(start.toEpochMilli()).stream()
                .filter(simulated -> simulated.bridge().id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static final class Playback {
        private final SimulatedBridge simulated;
        private final BridgeMonitor monitor;
        private final Map<String, Finding> findings = new TreeMap<>();
        private long now;

        Playback(SimulatedBridge simulated, Instant from) {
            this.simulated = simulated;
            this.monitor = new BridgeMonitor(Description.unregistered(simulated.bridge()));
            this.now = from.toEpochMilli();
        }

        void play(Instant until, long step) {
            while (now < until.toEpochMilli()) {
                now = Math.min((now / step + 1) * step, until.toEpochMilli());
                simulated.readingsAt(now).forEach(reading -> monitor.accept(reading.sensor(), now, reading.value()));
                monitor.checkSilence(Instant.ofEpochMilli(now));
            }
            monitor.drainFindings().forEach(finding -> findings.put(finding.id(), finding));
        }

        String kinds() {
            return findings.values().stream()
                    .map(finding -> finding.kind().label())
                    .distinct()
                    .sorted()
                    .collect(Collectors.joining(" "));
        }

        @Override
        public String toString() {
            return findings.values().stream()
                    .map(finding -> "%n%s %s %s"
                            .formatted(finding.raisedAt(), finding.kind().label(), finding.summary()))
                    .collect(Collectors.joining("", simulated.bridge().id() + " at " + Instant.ofEpochMilli(now), ""));
        }
    }
}
