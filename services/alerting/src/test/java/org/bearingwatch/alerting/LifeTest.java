package org.bearingwatch.alerting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bearingwatch.model.alert.AlertCommand.Action.ACKNOWLEDGE;
import static org.bearingwatch.model.alert.AlertCommand.Action.ASSIGN;
import static org.bearingwatch.model.alert.AlertCommand.Action.CLOSE;
import static org.bearingwatch.model.alert.AlertCommand.Action.COMMENT;
import static org.bearingwatch.model.alert.AlertCommand.Action.REOPEN;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.Language;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.alert.AlertCommand;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Closure;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.alert.Severity;
import org.junit.jupiter.api.Test;

class LifeTest extends OnATimeline {
    @Test
    void everyStepIsInTheTrail() {
        warn();
        time.command(ACKNOWLEDGE, "B1");
        time.command(ACKNOWLEDGE, "B1");
        time.command(ASSIGN, time.alert("B1"), new AlertCommand.Assignee("crew-2", null, Language.EN));
        time.command(COMMENT, "B1");
        time.read("w1", BACK_INSIDE);
        time.command(CLOSE, "B1");

        assertThat(time.trail())
                .containsExactly(
                        "raised",
                        "delivered",
                        "acknowledged",
                        "void",
                        "assigned",
                        "commented",
                        "cleared",
                        "delivered",
                        "closed");
        assertThat(time.alert("B1").assignee()).isEqualTo("crew-2");
        assertThat(time.alert("B1").closure())
                .isEqualTo(new Closure(Closure.Cause.ACCEPTED, "A note", time.now, "crew-1"));
    }

    @Test
    void anAcknowledgedAlertThatGetsWorseNotifiesAgainAndKeepsItsAssignee() {
        warn();
        time.command(ACKNOWLEDGE, "B1");
        time.command(ASSIGN, time.alert("B1"), new AlertCommand.Assignee("crew-2", null, Language.EN));
        time.read("w1", 43);
        assertThat(time.messages()).isEmpty();

        // 5 mm beyond the limit: more than twice the 1 mm that was acknowledged, and a tenth of the limit more.
        time.read("w1", 45);
        assertThat(time.messages()).containsExactly("crew: worsened warning B1");
        time.command(ACKNOWLEDGE, "B1");
        time.batch("mill", "w1", time.now, Duration.ofSeconds(1), TO_CRITICAL);
        time.pass("PT1S");

        assertThat(time.messages()).containsExactly("crew: worsened critical B1");
        assertThat(time.alert("B1"))
                .extracting(Alert::acknowledgedAt, Alert::round, Alert::assignee)
                .containsExactly(null, 3, "crew-2");
    }

    @Test
    void aCriticalPeakWithinOneBatchIsRoutedAsCritical() {
        time.route("{'id': 'urgent', 'minSeverity': 'critical', 'steps': [{'receivers': ['chief']}]}");
        warn();

        time.batch("mill", "w1", time.now, Duration.ofSeconds(1), 45, 49, 53, 57, 61, 57, 53);
        time.pass("PT1S");

        assertThat(time.alert("B1").finding().currentSeverity()).isEqualTo(Severity.WARNING);
        assertThat(time.messages())
                .containsExactlyInAnyOrder("crew: worsened critical B1", "chief: worsened critical B1");
    }

    @Test
    void nobodyAcknowledgesOrClosesWhatTheyHaveNotSeen() {
        warn();
        Alert seen = time.alert("B1");
        time.read("w1", TO_CRITICAL);

        time.command(ACKNOWLEDGE, seen, null);
        time.command(CLOSE, seen, null);

        assertThat(time.trail()).endsWith("void", "void");
        assertThat(time.alert("B1").acknowledgedAt()).isNull();
    }

    @Test
    void aClosedAlertIsQuietUntilItGetsWorseOrIsReopened() {
        escalateAfterHalfAnHour();
        warn();
        time.command(CLOSE, "B1");
        time.pass("PT9H");
        assertThat(time.messages()).containsExactly("crew: closed warning B1");

        time.command(REOPEN, "B1");
        time.pass("PT1M");
        assertThat(time.messages()).containsExactly("crew: reopened warning B1");

        time.command(CLOSE, "B1");
        time.pass("PT1M");
        time.batch("mill", "w1", time.now, Duration.ofSeconds(1), TO_CRITICAL);
        time.pass("PT1M");
        assertThat(time.messages()).containsExactly("crew: closed warning B1", "crew: worsened critical B1");
        assertThat(time.alert("B1").closure()).isNull();
    }

    @Test
    void theAssigneeIsToldUnlessTheyTookItThemselves() {
        warn();
        time.command(ASSIGN, time.alert("B1"), new AlertCommand.Assignee("crew-1", "one@example.org", Language.EN));
        time.command(ASSIGN, time.alert("B1"), new AlertCommand.Assignee("crew-2", "two@example.org", Language.DE));

        assertThat(time.messages()).containsExactly("account:crew-2: assigned warning B1");
        assertThat(time.attempts.get(1).receiver().addresses()).containsExactly("two@example.org");
    }

    @Test
    void aColdSpellIsNotClearedEveryMorningButAWorseNightIsNews() {
        for (int night = 0; night < 4; night++) {
            time.read("w1", 38, 41);
            time.command(ACKNOWLEDGE, "B1");
            time.read("w1", BACK_INSIDE);
            time.pass("PT24H");
        }
        assertThat(time.messages())
                .containsExactly("crew: raised warning B1", "crew: cleared warning B1", "crew: returned warning B1");

        time.batch("mill", "w1", time.now.minusSeconds(300), Duration.ofMinutes(1), TO_CRITICAL);
        time.pass("PT1M");
        assertThat(time.messages()).containsExactly("crew: returned critical B1");

        time.command(ACKNOWLEDGE, "B1");
        time.read("w1", 57, 53, 49, 45, 41, 37);
        time.pass("PT25H");
        assertThat(time.messages()).isEmpty();
        time.pass("PT2H");
        assertThat(time.messages()).containsExactly("crew: cleared critical B1");

        time.read("w1", 41);
        assertThat(time.messages()).containsExactly("crew: returned warning B1");
    }

    @Test
    void anotherFailedCheckNeedsAnotherAcknowledgement() {
        Function<String, Finding> failed = clause -> new Finding(
                "a",
                "mill",
                AlertKind.ASSESSMENT_FAILED,
                "mill",
                "verdict",
                Severity.WARNING,
                Severity.WARNING,
                time.now,
                null,
                clause,
                1,
                time.now,
                0,
                "checks",
                1,
                "",
                "",
                new Finding.Translation("", ""),
                1,
                List.of());
        time.send(Topics.FINDINGS, failed.apply("first"));
        time.pass("PT1M");
        time.command(ACKNOWLEDGE, "mill");
        time.send(Topics.FINDINGS, failed.apply("first"));
        assertThat(time.alert("mill").acknowledgedAt()).isNotNull();

        time.send(Topics.FINDINGS, failed.apply("second"));
        time.pass("PT1M");

        assertThat(time.messages()).containsExactly("crew: raised warning mill", "crew: worsened warning mill");
    }

    @Test
    void yearsOfOldDataPageNobodyForWhatIsOver() {
        for (int month = 36; month > 0; month--) {
            Instant from = Examples.START.minus(Duration.ofDays(30L * month));
            time.batch("mill", "w1", from, Duration.ofHours(1), 37, 41, 45, 49, 53, 57, 61);
            // The breach stays open for half a minute, while other old readings keep coming.
            for (int part = 0; part < 3 && month == 20; part++) {
                time.pass("PT10S");
                time.batch("mill", "w2", from.plusSeconds(part), Duration.ZERO, part);
            }
            time.pass("PT5S");
            time.batch("mill", "w1", from.plus(Duration.ofHours(7)), Duration.ofHours(1), 57, 53, 49, 45, 41, 37);
        }
        time.batch("mill", "w1", time.now, Duration.ZERO, 36);
        time.batch("mill", "w2", time.now, Duration.ZERO, 3);
        time.pass("PT10S");

        assertThat(time.alerts.values())
                .filteredOn(alert -> alert.finding().kind() == AlertKind.MOVEMENT_CAPACITY)
                .hasSize(36)
                .allMatch(Alert::historic);
        time.pass("PT25H");
        assertThat(time.messages()).isEmpty();
    }

    @Test
    void whatAnImportLeavesOpenGoesOutWhenItEnds() {
        time.batch("mill", "w1", time.now.minus(Duration.ofDays(100)), Duration.ofHours(1), 37, 41);
        time.pass("PT15S");
        assertThat(time.messages()).isEmpty();

        time.pass("PT10S");

        assertThat(time.messages()).containsExactly("crew: raised warning B1");
    }

    @Test
    void aBreachInAnUploadThatIsDaysLateIsStillNews() {
        time.batch("mill", "w1", time.now.minus(Duration.ofDays(6)), Duration.ofHours(1), 37, 41, 37);
        time.pass("PT10S");

        assertThat(time.messages()).containsExactly("crew: raised warning B1");
        assertThat(time.alert("B1").historic()).isFalse();
    }
}
