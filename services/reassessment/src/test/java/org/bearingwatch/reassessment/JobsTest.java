package org.bearingwatch.reassessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.bearingwatch.model.alert.Severity.ADVISORY;
import static org.bearingwatch.model.alert.Severity.CRITICAL;
import static org.bearingwatch.model.alert.Severity.WARNING;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.diagnosis.BridgeDiagnosis;
import org.bearingwatch.model.inspection.Inspection;
import org.bearingwatch.model.inspection.InspectionKind;
import org.bearingwatch.model.job.JobState;
import org.bearingwatch.model.job.Reassessment;
import org.bearingwatch.model.reading.Sample;
import org.bearingwatch.model.report.Basis;
import org.bearingwatch.model.report.Cause;
import org.bearingwatch.model.report.Report;
import org.bearingwatch.model.report.Verdict;
import org.bearingwatch.model.status.BridgeStatus;
import org.bearingwatch.model.status.SensorStatus;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class JobsTest extends Timeline {
    @BeforeEach
    void registerAndLetTheFirstJobFinish() {
        describe("mill", 1, "");
        pass(5);
    }

    @Test
    void aReportIsMadeAnewIfAReadingJumpedWhileItWaitedItsTurn() {
        workersHang = true;
        request("cold night");
        pass(4);
        Sample jump = new Sample(now, 900);
        send(Topics.STATUS, new BridgeStatus("mill", 1, List.of(new SensorStatus("w1", null, jump, now, 0, null))));
        workersHang = false;
        pass(5);

        assertThat(attempts).hasSize(3);
        assertThat(attempts.get(2).unconfirmedSince()).containsEntry("w1", jump.time());
        assertThat(all(Topics.REPORTS)).extracting(Report::id).containsExactly("report-1", "report-3");
    }

    @Test
    void theFirstDescriptionGoesFromQueuedOverRunningToOneReport() {
        describe("mill", 1, "");
        pass(60);

        assertThat(all(Topics.REASSESSMENTS))
                .extracting(Reassessment::state)
                .containsExactly(JobState.QUEUED, JobState.RUNNING, JobState.DONE);
        assertThat(lastJob().causes()).containsExactly(new Cause(Cause.Kind.DESCRIPTION, "1", null));
        assertThat(all(Topics.REPORTS))
                .extracting(Report::id)
                .containsExactly(lastJob().report());
    }

    @Test
    void aBurstIsOneJobThatNamesEveryCauseAndSeesAllOfThem() {
        find(Examples.finding(AlertKind.MOVEMENT_CAPACITY, WARNING, WARNING, 1));
        pass(2);
        send(Topics.INSPECTIONS, Examples.inspection(InspectionKind.SPECIAL, "2026-02-27", "Flood"));
        pass(2);
        describe("mill", 2, "");
        request("after the flood");
        pass(10);

        assertThat(jobs()).hasSize(2);
        assertThat(lastJob().causes())
                .containsExactly(
                        new Cause(Cause.Kind.FINDING, "movement.capacity", "movement.capacity B1"),
                        new Cause(Cause.Kind.INSPECTION, "2026-02-27-special", null),
                        new Cause(Cause.Kind.DESCRIPTION, "2", null),
                        new Cause(Cause.Kind.REQUEST, "admin", "after the flood"));
        Dossier dossier = attempts.get(1);
        assertThat(dossier.description().version()).isEqualTo(2);
        assertThat(dossier.findings()).hasSize(1);
        assertThat(dossier.inspections()).hasSize(1);
        assertThat(dossier.previous()).isEqualTo(all(Topics.REPORTS).get(0));
    }

    @Test
    void aBurstThatNeverEndsIsCutAfterThirtySecondsAndLosesNoCause() {
        for (int second = 0; second < 40; second++) {
            request("r" + second);
            pass(1);
        }
        pass(10);

        assertThat(jobs().subList(1, 3))
                .extracting(job -> job.causes().size(), Reassessment::state)
                .containsExactly(tuple(30, JobState.DONE), tuple(10, JobState.DONE));
    }

    @Test
    void aFindingTriggersWhenItOpensEscalatesOrComesBackAndNotOtherwise() {
        assertThat(triggers(ADVISORY, ADVISORY, 1)).isFalse();
        assertThat(triggers(WARNING, WARNING, 1)).isTrue();
        assertThat(triggers(WARNING, WARNING, 1)).as("an update").isFalse();
        assertThat(triggers(CRITICAL, CRITICAL, 1)).isTrue();
        assertThat(triggers(CRITICAL, WARNING, 1)).as("easing").isFalse();
        assertThat(triggers(CRITICAL, null, 1)).as("clearing").isFalse();
        assertThat(triggers(CRITICAL, ADVISORY, 2)).as("back as an advisory").isFalse();
        assertThat(triggers(CRITICAL, null, 2)).isFalse();
        assertThat(triggers(CRITICAL, WARNING, 3)).as("reopening").isTrue();
        assertThat(triggers(CRITICAL, null, 3)).isFalse();
        assertThat(triggers(CRITICAL, null, 4))
                .as("back and gone within one batch")
                .isTrue();
    }

    private boolean triggers(Severity highest, @Nullable Severity current, int excursions) {
        int before = jobs().size();
        find(Examples.finding(AlertKind.MOVEMENT_CAPACITY, highest, current, excursions));
        pass(5);
        return jobs().size() > before;
    }

    @Test
    void sensorFaultsTheServicesOwnFindingsAndARepeatedInspectionTriggerNothing() {
        send(Topics.INSPECTIONS, Examples.inspection(InspectionKind.MAIN, "2026-02-27", "Dry"));
        pass(5);
        Stream.of(
                        AlertKind.SENSOR_SILENT,
                        AlertKind.SENSOR_STUCK,
                        AlertKind.SENSOR_IMPLAUSIBLE,
                        AlertKind.ASSESSMENT_FAILED,
                        AlertKind.INSPECTION_DUE)
                .forEach(kind -> find(Examples.finding(kind, CRITICAL, CRITICAL, 1)));
        send(Topics.INSPECTIONS, Examples.inspection(InspectionKind.MAIN, "2026-02-27", "Dry"));
        pass(5);
        assertThat(jobs()).hasSize(2);

        send(Topics.INSPECTIONS, Examples.inspection(InspectionKind.MAIN, "2026-02-27", "Wet after all"));
        pass(5);
        assertThat(attempts.get(2).inspections()).extracting(Inspection::notes).containsExactly("Wet after all");
    }

    @Test
    void aCauseDuringASlowJobGoesToTheNextAndOtherBridgesGoOn() {
        workersHang = true;
        request("first");
        pass(5);
        Runnable slow = work.remove();
        workersHang = false;
        request("second");
        describe("weir", 1, "");
        pass(20);
        assertThat(jobs().subList(1, 4))
                .extracting(Reassessment::bridge, Reassessment::state, Reassessment::reason)
                .containsExactly(
                        tuple("mill", JobState.RUNNING, null),
                        tuple("mill", JobState.QUEUED, JobQueue.BEHIND_ANOTHER),
                        tuple("weir", JobState.DONE, null));

        slow.run();
        pass(3);
        assertThat(jobs()).allMatch(job -> job.state() == JobState.DONE);
        assertThat(jobs().get(2).requests()).containsExactly("second");
        assertThat(all(Topics.REPORTS)).hasSize(4);
    }

    @Test
    void whileHistoryIsDownAJobSaysSoOnceBacksOffAndGathersFurtherCauses() {
        List<Instant> tried = new ArrayList<>();
        reporter = dossier -> {
            tried.add(now);
            throw new NotYetException("History is down.");
        };
        request("first");
        pass(150);
        // Each wait starts with the tick after the attempt, a second later.
        assertThat(IntStream.range(1, tried.size())
                        .mapToObj(n ->
                                Duration.between(tried.get(n - 1), tried.get(n)).toSeconds() - 1))
                .containsExactly(1L, 2L, 4L, 8L, 16L, 30L, 30L, 30L);
        assertThat(all(Topics.REASSESSMENTS))
                .filteredOn(job -> "History is down.".equals(job.reason()))
                .hasSize(1);
        assertThat(lastJob().state()).isEqualTo(JobState.QUEUED);

        request("second");
        reporter = this::assess;
        pass(35);
        assertThat(lastJob().requests()).containsExactly("first", "second");
        assertThat(lastJob().state()).isEqualTo(JobState.DONE);
        assertThat(all(Topics.REPORTS)).hasSize(2);
    }

    @Test
    void aJobWaitsForTheDiagnosisThatFollowsItsFindingButNotForEver() {
        send(Topics.FINDINGS, Examples.finding(AlertKind.BEARING_SEIZED, WARNING, WARNING, 1));
        pass(10);
        assertThat(lastJob().reason()).contains("diagnosis");
        send(Topics.DIAGNOSES, new BridgeDiagnosis("mill", 1, List.of()));
        pass(2);
        assertThat(lastJob().state()).isEqualTo(JobState.DONE);

        send(Topics.BRIDGES, Examples.description("mill", 2, ""));
        pass(59);
        assertThat(lastJob().state()).isEqualTo(JobState.QUEUED);
        pass(3);
        assertThat(lastJob().state()).isEqualTo(JobState.DONE);
    }

    @Test
    void aFaultOrAnOversizeReportFailsItsJobWithTheReasonAndTheNextOneRuns() {
        reporter = dossier -> {
            throw new ArithmeticException("no span");
        };
        request("faulty");
        pass(5);
        assertThat(lastJob().reason()).contains("no span");

        reporter = this::assess;
        checks = List.of(Examples.check("huge", "x".repeat(Cluster.MAX_RECORD_BYTES), Basis.SERVICE, Verdict.FAIL));
        request("huge");
        pass(5);
        assertThat(lastJob().reason()).contains("Kafka stores at most");

        checks = List.of();
        request("sound");
        pass(5);
        assertThat(jobs())
                .extracting(Reassessment::state)
                .containsExactly(JobState.DONE, JobState.FAILED, JobState.FAILED, JobState.DONE);
        assertThat(all(Topics.REPORTS)).hasSize(2);
        assertThat(findings()).isEmpty();
    }

    @Test
    void aYearAfterTheLastReportComesAnotherAndAFailedOneIsTriedTheNextDay() {
        jumpTo(Instant.parse("2026-06-01T12:00:00Z"));
        request("summer");
        pass(5);
        jumpTo(Instant.parse("2027-06-01T11:59:00Z"));
        assertThat(jobs()).hasSize(2);

        reporter = dossier -> {
            throw new JobFailure("Broken.");
        };
        pass(300);
        assertThat(jobs()).hasSize(3);
        assertThat(lastJob().causes()).extracting(Cause::kind).containsExactly(Cause.Kind.SCHEDULE);

        reporter = this::assess;
        jumpTo(Instant.parse("2027-06-02T12:01:00Z"));
        pass(5);
        jumpTo(Instant.parse("2028-06-01T00:00:00Z"));
        assertThat(jobs().subList(2, jobs().size()))
                .extracting(Reassessment::state)
                .containsExactly(JobState.FAILED, JobState.DONE);
    }
}
