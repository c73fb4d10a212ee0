package org.bearingwatch.console.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bearingwatch.model.alert.AlertKind.MOVEMENT_CAPACITY;
import static org.bearingwatch.model.alert.AlertKind.SENSOR_SILENT;
import static org.bearingwatch.model.alert.AlertKind.TEMPERATURE_GRADIENT;
import static org.bearingwatch.model.alert.Severity.ADVISORY;
import static org.bearingwatch.model.alert.Severity.CRITICAL;
import static org.bearingwatch.model.alert.Severity.WARNING;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.bearingwatch.console.Examples;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Closure;
import org.bearingwatch.model.bridge.Description;
import org.bearingwatch.model.status.BridgeStatus;
import org.bearingwatch.model.status.SensorStatus;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class RankingTest {
    private static final Instant NOW = Instant.parse("2026-03-01T12:00:00Z");
    private static final Instant LATER = NOW.plusMillis(1);

    @Test
    void worstFirst() {
        Alert advisory = Examples.alert("x", TEMPERATURE_GRADIENT, ADVISORY, ADVISORY);
        List<BridgeState> expected = List.of(
                state("z-critical-though-stale", NOW, Examples.alert("x", MOVEMENT_CAPACITY, CRITICAL, CRITICAL)),
                state("y-eased-to-warning", LATER, Examples.alert("x", MOVEMENT_CAPACITY, CRITICAL, WARNING)),
                state("x-acknowledged", LATER, Examples.warning("x").acknowledged(NOW, "admin")),
                state("w-stale-with-advisory", NOW, advisory),
                state("v-sensor-alert", LATER, Examples.alert("x", SENSOR_SILENT, CRITICAL, CRITICAL)),
                state("u-advisory", LATER, advisory),
                state("t-cleared-unseen", LATER, Examples.alert("x", MOVEMENT_CAPACITY, CRITICAL, null)),
                state("s-fine", LATER));
        List<BridgeState> reversed = new ArrayList<>(expected);
        Collections.reverse(reversed);

        assertThat(reversed.stream().sorted(Comparator.comparing(Rank::of))).containsExactlyElementsOf(expected);
        assertThat(expected.stream().map(state -> state.standing().condition().label()))
                .containsExactly("critical", "warning", "warning", "unknown", "unknown", "advisory", "ok", "ok");
    }

    @Test
    void whatIsHappeningComesBeforeWhatIsProjected() {
        Alert projected = Examples.alert("a", AlertKind.MOVEMENT_PROJECTED, WARNING, WARNING);
        Alert seized = Examples.alert("z", AlertKind.BEARING_SEIZED, WARNING, WARNING);
        BridgeState both = state("z", LATER, projected, seized);

        assertThat(both.standing().open()).containsExactly(seized, projected);
        assertThat(Stream.of(state("a", LATER, projected), both).min(Comparator.comparing(Rank::of)))
                .contains(both);
    }

    @Test
    void aSpikeThatWasSetAsideDoesNotBlindTheBridgeButManyDo() {
        assertThat(Stream.of(ADVISORY, WARNING)
                        .map(now -> state("a", LATER, Examples.alert("a", AlertKind.SENSOR_IMPLAUSIBLE, WARNING, now))
                                .standing()
                                .condition()))
                .containsExactly(Condition.ADVISORY, Condition.UNKNOWN);
    }

    @Test
    void aSensorWithManyWildValuesIsFaultyThoughFresh() {
        assertThat(Stream.of(ADVISORY, WARNING)
                        .map(now -> state("a", LATER, Examples.alert("a", AlertKind.SENSOR_IMPLAUSIBLE, WARNING, now))
                                .standing())
                        .map(standing -> standing.healthOf(standing.sensors().get(0))))
                .containsExactly(SensorState.Health.FRESH, SensorState.Health.FAULTY);
    }

    @Test
    void dataIsStaleFromTheMomentThatTheMonitorNamed() {
        assertThat(state("a", LATER).standing().condition()).isEqualTo(Condition.OK);
        assertThat(state("a", NOW).standing().condition()).isEqualTo(Condition.UNKNOWN);
    }

    @Test
    void aClosedAlertThatHasNotClearedIsNeverOkAndOldDataIsNoNews() {
        Closure closure = new Closure(Closure.Cause.ACCEPTED, null, NOW, "admin");
        Alert cleared = Examples.alert("a", MOVEMENT_CAPACITY, CRITICAL, null);

        assertThat(Stream.of(MOVEMENT_CAPACITY, SENSOR_SILENT)
                        .map(kind -> state(
                                        "a",
                                        LATER,
                                        Examples.alert("a", kind, CRITICAL, CRITICAL)
                                                .closed(closure))
                                .standing()
                                .condition()))
                .containsExactly(Condition.ADVISORY, Condition.UNKNOWN);
        assertThat(state("a", LATER, cleared).missed()).containsExactly(cleared);
        assertThat(state("a", LATER, Examples.historic(cleared), cleared.closed(closure))
                        .missed())
                .isEmpty();
    }

    @Test
    void aBearingNamedAsItsBridgeDoesNotTakeTheDecksAlerts() {
        BridgeState state = state("B1", LATER, Examples.alert("B1", TEMPERATURE_GRADIENT, WARNING, WARNING));

        assertThat(state.standing().open())
                .extracting(alert -> alert.finding().subject())
                .containsExactly("B1");
        assertThat(state.standingOf(state.bridge().bearings()).open()).isEmpty();
    }

    @Test
    void noDataIsNeverOk() {
        String file = Examples.file("a");
        BridgeStatus fresh = Examples.status("a", NOW, 0, LATER);
        BridgeStatus notYetDue = new BridgeStatus("a", 1, List.of(new SensorStatus("w1", null, null, LATER, 0, null)));

        assertThat(List.of(
                        state(file, null, List.of()),
                        state(file, notYetDue, List.of()),
                        state(file.substring(0, file.indexOf("sensors:")), fresh, List.of()),
                        state(file + "  - {id: added, measures: deck-temperature}", fresh, List.of())))
                .allSatisfy(state -> assertThat(state.standing().condition()).isEqualTo(Condition.UNKNOWN));
    }

    private static BridgeState state(String id, Instant staleAt, Alert... alerts) {
        return state(Examples.file(id), Examples.status(id, NOW.minusSeconds(60), 0, staleAt), List.of(alerts));
    }

    private static BridgeState state(String file, @Nullable BridgeStatus status, List<Alert> alerts) {
        return BridgeState.of(Registered.of(Description.unregistered(Examples.parse(file))), status, alerts, NOW);
    }
}
