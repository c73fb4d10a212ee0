package org.bearingwatch.alerting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.bearingwatch.alerting.delivery.Outcome;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.delivery.Channel;
import org.bearingwatch.model.delivery.Delivery;
import org.bearingwatch.model.delivery.Notification;
import org.bearingwatch.model.delivery.Receiver;
import org.junit.jupiter.api.Test;

class RetryTest extends OnATimeline {
    private static final Outcome DOWN = Outcome.unavailable("Could not connect.");

    private List<Long> pausesInSeconds() {
        return time.deliveries.stream()
                .filter(delivery -> delivery.state() == Delivery.State.RETRYING)
                .map(delivery -> Duration.between(delivery.lastAttemptAt(), delivery.nextAttemptAt())
                        .toSeconds())
                .toList();
    }

    @Test
    void thePausesDoubleUpToFiveMinutesAndSurviveARestart() {
        time.answer("crew", DOWN);
        time.read("w1", 41);
        time.restart();
        time.pass("PT30M");
        time.behaviour.clear();
        time.pass("PT6M");

        assertThat(pausesInSeconds()).startsWith(2L, 4L, 8L, 16L, 32L, 64L, 128L, 256L, 300L, 300L);
        assertThat(time.messages()).containsExactly("crew: raised warning B1");
        assertThat(time.attempts)
                .extracting(dispatch -> dispatch.notification().key())
                .containsOnly(time.deliveries.get(0).key());
        assertThat(time.trail()).containsExactly("raised", "delivery-failed", "delivered");
    }

    @Test
    void aHangingReceiverDelaysNoOther() {
        time.route("{'id': 'all', 'steps': [{'receivers': ['crew', 'chief']}]}");
        time.behaviour.put("crew", dispatch -> new CompletableFuture<>());

        time.batch("mill", "w1", time.now, Duration.ZERO, 61);
        time.pass("PT0.2S");
        time.batch("mill", "w2", time.now, Duration.ZERO, 61);
        time.pass("PT0.2S");

        assertThat(time.messages()).containsExactly("chief: raised critical B1", "chief: raised critical B2");
    }

    @Test
    void afterAnOutageMessagesArriveInOrderAndNewsEndsThePause() {
        time.answer("crew", DOWN);
        time.read("w1", 41, 37);
        time.pass("PT10M");
        time.behaviour.clear();

        time.batch("mill", "w2", time.now, Duration.ZERO, 61);
        time.pass("PT7S");

        assertThat(time.messages())
                .containsExactly("crew: raised warning B1", "crew: cleared warning B1", "crew: raised critical B2");
        assertThat(time.deliveries).extracting(Delivery::state).contains(Delivery.State.WAITING);
    }

    @Test
    void aMessageThatIsAlwaysRefusedHoldsUpNoOtherAlertAndIsGivenUp() {
        time.behaviour.put(
                "crew",
                dispatch -> CompletableFuture.completedFuture(
                        dispatch.notification().equals(time.attempts.get(0).notification())
                                ? Outcome.refused("HTTP 400.")
                                : Outcome.DELIVERED));
        time.read("w1", 41, 37);
        time.read("w2", 41);
        assertThat(time.messages()).containsExactly("crew: raised warning B2");

        time.pass("PT15M");
        assertThat(time.messages()).containsExactly("crew: cleared warning B1");
        time.pass("PT71H");
        assertThat(time.trail()).doesNotContain("delivery-abandoned");
        time.pass("PT1H");
        assertThat(time.trail()).endsWith("delivery-abandoned");
    }

    @Test
    void mendingTheReceiverRetriesAtOnce() {
        time.answer("crew", DOWN);
        time.read("w1", 41);
        time.pass("PT10M");
        time.behaviour.clear();

        time.set(Examples.receiver("crew", Channel.WEBHOOK, "http://127.0.0.1/mended"));
        time.pass("PT2S");

        assertThat(time.messages()).containsExactly("crew: raised warning B1");
    }

    @Test
    void aMailIsRepeatedOnlyToThoseWhoHaveNotGotIt() {
        time.set(new Receiver("crew", null, Channel.MAIL, null, List.of("a@example.org", "b@example.org"), null, null));
        time.answer(
                "crew", new Outcome(Outcome.Kind.REFUSED, "Mailbox full.", List.of("b@example.org"), Duration.ZERO));
        time.read("w1", 41);

        assertThat(time.attempts.get(0).receiver().addresses()).hasSize(2);
        assertThat(time.attempts.get(1).receiver().addresses()).containsExactly("b@example.org");
    }

    @Test
    void aTestSkipsTheQueueAndIsTriedOnce() {
        time.answer("crew", DOWN);
        time.read("w1", 41);

        time.send(Topics.NOTIFICATIONS, Notification.test("one", "crew", time.now));
        time.send(Topics.NOTIFICATIONS, Notification.test("two", "nobody", time.now));
        time.pass("PT12S");

        assertThat(time.deliveries)
                .filteredOn(delivery -> delivery.purpose() == Notification.Purpose.TEST)
                .extracting(Delivery::key, Delivery::state, Delivery::error)
                .containsExactly(
                        tuple("one", Delivery.State.ABANDONED, "Could not connect."),
                        tuple("two", Delivery.State.ABANDONED, "There is no such receiver."));
    }
}
