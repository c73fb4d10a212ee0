package org.bearingwatch.alerting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bearingwatch.model.alert.AlertCommand.Action.ACKNOWLEDGE;

import java.time.Duration;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.delivery.Channel;
import org.bearingwatch.model.delivery.Notification;
import org.bearingwatch.model.delivery.RoutingChange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoutingTest extends OnATimeline {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'bridges': ['lake', 'mill']|true", "'bridges': ['lake']|false",
                "'tags': ['south', 'North']|true", "'tags': ['south']|false",
                "'kinds': ['movement.capacity']|true", "'kinds': ['sensor.silent']|false",
                "'minSeverity': 'warning'|true", "'minSeverity': 'critical'|false",
                "'bridges': ['mill'], 'tags': ['south']|false", "'paused': true|false"
            })
    void aRouteMatchesIfAllItsConditionsDo(String conditions, boolean matches) {
        time.route("{'id': 'all', 'steps': [{'receivers': ['crew']}], " + conditions + "}");
        time.read("w1", 41);

        assertThat(time.messages()).hasSize(matches ? 1 : 0);
        assertThat(time.trail()).containsExactly("raised", matches ? "delivered" : "unrouted");
    }

    @Test
    void everyMatchingRouteAppliesAndAReceiverHearsOnce() {
        time.route("{'id': 'more', 'steps': [{'receivers': ['crew', 'chief']}]}");
        time.read("w1", 41);

        assertThat(time.messages()).containsExactlyInAnyOrder("crew: raised warning B1", "chief: raised warning B1");
    }

    @Test
    void aNewRouteGetsWhatIsStillOpen() {
        time.remove(RoutingChange.Part.ROUTE, "all");
        time.read("w1", 41);
        time.read("w2", 41, 37);

        time.route("{'id': 'new', 'steps': [{'receivers': ['chief']}]}");
        time.pass("PT5S");

        assertThat(time.messages()).containsExactly("chief: raised warning B1");
    }

    @Test
    void escalationAndRemindersGoOnUntilSomeoneAcknowledges() {
        escalateAfterHalfAnHour();
        warn();
        time.pass("PT28M");
        assertThat(time.messages()).isEmpty();
        time.pass("PT2M");
        assertThat(time.messages()).containsExactly("chief: escalated warning B1");
        time.pass("PT3H40M");
        assertThat(time.messages()).containsExactly("crew: reminder warning B1");
        time.pass("PT30M");
        assertThat(time.messages()).containsExactly("chief: reminder warning B1");

        time.command(ACKNOWLEDGE, "B1");
        time.pass("PT12H");
        assertThat(time.messages()).isEmpty();

        time.batch("mill", "w1", time.now, Duration.ofSeconds(1), TO_CRITICAL);
        time.pass("PT1S");
        assertThat(time.messages())
                .containsExactlyInAnyOrder("crew: worsened critical B1", "chief: worsened critical B1");
    }

    @Test
    void aClearStopsTheEscalationOfAWarningButNotOfACriticalAlert() {
        escalateAfterHalfAnHour();
        time.read("w1", 41, 37);
        time.batch("mill", "w2", time.now, Duration.ofSeconds(1), 61, 57, 53, 49, 45, 41, 37);
        time.pass("PT9H");

        assertThat(time.messages())
                .containsExactly(
                        "crew: raised warning B1",
                        "crew: cleared warning B1",
                        "crew: raised critical B2",
                        "chief: escalated critical B2");
    }

    @Test
    void aRouteCanDoWithoutClears() {
        time.route("{'id': 'all', 'sendCleared': false, 'steps': [{'receivers': ['crew']}]}");
        time.read("w1", 41, 37);

        assertThat(time.messages()).containsExactly("crew: raised warning B1");
    }

    @Test
    void advisoriesOfAllBridgesComeInOneDigestAtTheLocalHour() {
        time.route(
                "{'id': 'all', 'digestAt': '07:00', 'timeZone': 'Europe/Berlin', 'steps': [{'receivers': ['crew']}]}");
        time.register(Examples.bridge("lake", "Lake Bridge", ""));
        time.batch("lake", "gap", time.now, Duration.ZERO, 0.9);
        time.batch("mill", "gap", time.now, Duration.ZERO, 0.9);

        // From 11:00 to 06:59 in Berlin.
        time.pass("PT19H59M");
        time.restart();
        assertThat(time.messages()).isEmpty();
        time.pass("PT2M");
        assertThat(time.messages()).containsExactly("crew: digest advisory B2, digest advisory B2");

        time.command(ACKNOWLEDGE, "B2");
        time.pass("PT24H10M");
        assertThat(time.messages()).containsExactly("crew: digest advisory B2");
    }

    @Test
    void anAdvisoryThatBecomesAWarningDoesNotWaitForTheDigest() {
        time.read("gap", 0.8, 0.45);

        assertThat(time.messages()).containsExactly("crew: worsened warning B2");
    }

    @Test
    void alertmanagerGetsAdvisoriesAtOnceAndAllThatFiresEveryMinute() {
        time.set(Examples.receiver("crew", Channel.ALERTMANAGER, "http://127.0.0.1/"));
        time.batch("mill", "gap", time.now, Duration.ZERO, 0.8);
        time.pass("PT10S");
        assertThat(time.messages()).containsExactly("crew: raised advisory B2");

        time.batch("mill", "gap", time.now, Duration.ZERO, 0.45);
        time.pass("PT10S");
        assertThat(time.messages()).containsExactly("crew: worsened warning B2");
        assertThat(time.attempts.get(1).superseded())
                .extracting(Notification.Item::severity)
                .containsExactly(Severity.ADVISORY);

        time.restart();
        time.pass("PT2M30S");
        assertThat(time.messages()).hasSize(3).containsOnly("crew: worsened warning B2");

        time.read("gap", 0.9, 1.3);
        assertThat(time.messages()).containsOnlyOnce("crew: cleared warning B2");
        time.pass("PT1M");
        assertThat(time.messages()).containsExactly("crew: ");
    }
}
