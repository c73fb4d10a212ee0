package org.bearingwatch.alerting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.bearingwatch.model.alert.AlertCommand.Action.ACKNOWLEDGE;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Excursion;
import org.bearingwatch.model.bridge.Description;
import org.junit.jupiter.api.Test;

/** Faults that users of other monitoring systems have reported, from the readings to the message. */
class FieldFailuresTest extends OnATimeline {
    private void addAThermometer() {
        time.register(new Description(
                2,
                time.now,
                Examples.bridge("mill", "Mill Bridge", "  - {id: t, measures: deck-temperature, interval: PT1M}")
                        .bridge()));
    }

    @Test
    void aValueThatSwingsAroundTheLimitIsOneMessage() {
        time.read(
                "w1",
                IntStream.range(0, 60)
                        .mapToDouble(minute -> minute % 2 == 0 ? 39.9 : 40.1)
                        .toArray());

        assertThat(time.alerts).hasSize(1);
        assertThat(time.messages()).containsExactly("crew: raised warning B1");
    }

    @Test
    void aSensorThatComesAndGoesIsOneAlertAndSoonNoMoreMessages() {
        addAThermometer();
        for (int turn = 0; turn < 12; turn++) {
            time.read("t", 10 + turn * 0.1);
            time.pass("PT10M");
        }

        assertThat(time.alerts).hasSize(1);
        assertThat(time.alert("t").finding().excursionCount()).isEqualTo(12);
        assertThat(time.messages())
                .containsExactly("crew: raised warning t", "crew: cleared warning t", "crew: returned warning t");
    }

    @Test
    void aRestartDuringABreachRepeatsNothingAndLosesNeitherTimersNorTheClear() {
        escalateAfterHalfAnHour();
        warn();
        time.pass("PT19M");

        time.restart();
        time.pass("PT9M");
        assertThat(time.messages()).isEmpty();
        time.pass("PT2M");
        assertThat(time.messages()).containsExactly("chief: escalated warning B1");

        time.command(ACKNOWLEDGE, "B1");
        time.restart();
        time.pass("PT5H");
        time.read("w1", BACK_INSIDE);
        assertThat(time.messages()).containsExactlyInAnyOrder("crew: cleared warning B1", "chief: cleared warning B1");
        assertThat(time.alert("B1").acknowledgedBy()).isEqualTo("crew-1");
    }

    @Test
    void killedBetweenTheAlertAndItsMessage() {
        time.batch("mill", "w1", time.now, Duration.ZERO, 41);
        assertThat(time.attempts).isEmpty();

        time.restart();
        time.pass("PT10S");

        assertThat(time.messages()).containsExactly("crew: raised warning B1");
    }

    @Test
    void killedDuringADeliveryItIsRepeatedUnderTheSameKey() {
        time.behaviour.put("crew", dispatch -> new CompletableFuture<>());
        time.read("w1", 41);
        time.behaviour.clear();

        time.restart();
        time.pass("PT10M");

        assertThat(time.messages()).containsExactly("crew: raised warning B1");
        assertThat(time.attempts).hasSize(2);
        assertThat(time.attempts.get(1).notification())
                .isEqualTo(time.attempts.get(0).notification());
    }

    @Test
    void anotherInstanceThatTakesOverAndSeesTheEventAgainSendsNothing() {
        warn();

        time.restart();
        time.send(Topics.FINDINGS, time.alert("B1").finding());
        time.pass("PT1H");

        assertThat(time.messages()).isEmpty();
        assertThat(time.trail()).containsExactly("raised", "delivered");
    }

    @Test
    void aSensorThatNeverReportsIsReported() {
        addAThermometer();
        time.pass("PT2M");
        assertThat(time.messages()).isEmpty();

        time.pass("PT2M");

        assertThat(time.messages()).containsExactly("crew: raised warning t");
    }

    @Test
    void anOldUploadDoesNotClearTheSilence() {
        addAThermometer();
        time.pass("PT10M");
        time.messages();

        time.batch("mill", "t", time.now.minus(Duration.ofDays(14)), Duration.ZERO, 9);
        time.pass("PT10M");

        assertThat(time.alert("t").finding().isOpen()).isTrue();
        assertThat(time.messages()).isEmpty();
    }

    @Test
    void twoHoursWithFourExcursionsAreOneMessageInMeasurementTime() {
        Instant from = time.now.minus(Duration.ofHours(2));
        time.batch("mill", "w1", from, Duration.ofMinutes(10), 37, 41, 37, 37, 42, 37, 37, 43, 37, 37, 41, 37);
        time.pass("PT1H");

        assertThat(time.messages()).containsExactly("crew: raised warning B1");
        assertThat(time.attempts
                        .get(0)
                        .notification()
                        .items()
                        .get(0)
                        .alert()
                        .finding()
                        .excursions())
                .extracting(
                        excursion -> Duration.between(from, excursion.from()).toMinutes(), Excursion::value)
                .containsExactly(tuple(10L, 41.0), tuple(40L, 42.0), tuple(70L, 43.0), tuple(100L, 41.0));
    }

    @Test
    void oneBreachAndThenNoDataStillGoesOutAndACriticalOneAtOnce() {
        time.batch("mill", "w1", time.now, Duration.ZERO, 61);
        time.pass("PT0.2S");

        assertThat(time.messages()).containsExactly("crew: raised critical B1");
    }

    @Test
    void aSensorThatReportsYesterdayAfterAnotherReportedTodayIsHeard() {
        time.batch("mill", "w1", time.now, Duration.ZERO, 41);
        time.batch("mill", "w2", time.now.minus(Duration.ofDays(1)), Duration.ZERO, 42);
        time.pass("PT10S");

        assertThat(time.messages()).containsExactly("crew: raised warning B2, raised warning B1");
    }

    @Test
    void oneWildTemperaturePagesNobody() {
        addAThermometer();
        time.read("t", 14.1, 85.0, 14.2, 14.3);

        assertThat(time.alerts.values())
                .extracting(alert -> alert.finding().kind())
                .containsExactly(AlertKind.SENSOR_IMPLAUSIBLE);
        assertThat(time.messages()).isEmpty();
    }

    @Test
    void theSameFileSentTwiceIsOneMessage() {
        Instant from = time.now.minus(Duration.ofHours(2));
        for (int sending = 0; sending < 2; sending++) {
            time.batch("mill", "w1", from, Duration.ofMinutes(10), 37, 41, 37, 37, 42);
            time.pass("PT10M");
        }

        assertThat(time.messages()).containsExactly("crew: raised warning B1");
    }
}
