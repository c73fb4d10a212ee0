package org.bearingwatch.alerting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bearingwatch.model.alert.AlertCommand.Action.ACKNOWLEDGE;

import java.time.Duration;
import java.time.Instant;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.alert.AlertEvent;
import org.bearingwatch.model.alert.Maintenance;
import org.bearingwatch.model.bridge.Description;
import org.junit.jupiter.api.Test;

class MaintenanceTest extends OnATimeline {
    @Test
    void whatIsStillOpenAfterwardsIsSentAsItThenStands() {
        time.maintain(null, time.now, "PT1H");
        time.read("w1", 41, 45, 49, 53, 57, 61, 57, 53);
        time.read("w2", 41, 37);
        time.restart();
        time.pass("PT45M");
        assertThat(time.messages()).isEmpty();

        time.pass("PT10M");

        assertThat(time.messages()).containsExactly("crew: after-maintenance warning B1");
        assertThat(time.events)
                .filteredOn(event -> event.type() == AlertEvent.Type.SILENCED)
                .extracting(AlertEvent::text)
                .containsExactly("Jacking", "Jacking");
    }

    @Test
    void aBearingsWindowCoversItsSensorsAndNoOtherBearing() {
        time.register(new Description(
                2,
                time.now,
                Examples.bridge("mill", "Mill Bridge", "  - {id: r1, measures: rotation, bearing: B1, interval: PT1M}")
                        .bridge()));
        time.maintain("B1", time.now, "PT1H");
        time.read("w1", 41);
        time.read("w2", 41);
        time.pass("PT10M");

        assertThat(time.alerts).hasSize(3);
        assertThat(time.messages()).containsExactly("crew: raised warning B2");
    }

    @Test
    void anAlertFromBeforeNeitherEscalatesMeanwhileNorIsForgotten() {
        escalateAfterHalfAnHour();
        time.maintain(null, time.now.plusSeconds(600), "PT2H");
        warn();
        time.pass("PT2H");
        assertThat(time.messages()).isEmpty();

        time.pass("PT10M");
        assertThat(time.messages()).containsExactly("crew: after-maintenance warning B1");
        time.pass("PT30M");
        assertThat(time.messages()).containsExactly("chief: escalated warning B1");
    }

    @Test
    void endingItEarlySendsAtOnceEvenWhatWasAcknowledged() {
        Maintenance window = time.maintain(null, time.now, "P2D");
        time.read("w1", 41);
        time.command(ACKNOWLEDGE, "B1");

        time.send(
                Topics.MAINTENANCE,
                new Maintenance(
                        window.id(),
                        "mill",
                        null,
                        window.from(),
                        time.now,
                        "Jacking",
                        window.createdAt(),
                        "crew-1",
                        "crew-1"));
        time.pass("PT5S");

        assertThat(time.messages()).containsExactly("crew: after-maintenance warning B1");
    }

    @Test
    void measurementTimeDecidesWhatWasPartOfTheWork() {
        Instant from = time.now;
        time.maintain(null, from, "PT1H");
        time.batch("mill", "w2", from.minusSeconds(600), Duration.ofMinutes(1), 41, 37);
        time.pass("PT3H");
        assertThat(time.messages()).containsExactly("crew: raised warning B2");

        time.batch("mill", "w1", from.plusSeconds(600), Duration.ofMinutes(1), 41, 37);
        time.pass("PT1H");
        assertThat(time.messages()).isEmpty();
    }

    @Test
    void aBreachBetweenTwoWindowsIsNotExcused() {
        Instant from = time.now;
        time.maintain(null, from, "PT1H");
        time.maintain(null, from.plus(Duration.ofHours(2)), "PT1H");
        time.pass("PT4H");

        time.batch("mill", "w1", from.plusSeconds(1800), Duration.ofHours(1), 41, 42, 37);
        time.pass("PT1M");

        assertThat(time.messages()).containsExactly("crew: raised warning B1");
    }
}
