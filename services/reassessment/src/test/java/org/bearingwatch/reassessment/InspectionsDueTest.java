package org.bearingwatch.reassessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.bridge.Description;
import org.bearingwatch.model.inspection.InspectionKind;
import org.junit.jupiter.api.Test;

class InspectionsDueTest extends Timeline {
    private List<Finding> openAt(String berlinTime) {
        jumpTo(LocalDateTime.parse(berlinTime)
                .atZone(ZoneId.of("Europe/Berlin"))
                .toInstant());
        return findings().stream().filter(Finding::isOpen).toList();
    }

    private void inspect(InspectionKind kind, String date) {
        send(Topics.INSPECTIONS, Examples.inspection(kind, date, ""));
    }

    @Test
    void anAdvisorySixtyDaysBeforeBecomesAWarningTheDayAfterAndClearsWithTheInspection() {
        describe("mill", 1, "\"lastMainOn\": \"2023-06-30\"");
        assertThat(openAt("2026-04-30T23:59")).isEmpty();
        assertThat(openAt("2026-05-01T00:00"))
                .extracting(Finding::kind, Finding::subject, Finding::severity, Finding::summary)
                .containsExactly(tuple(
                        AlertKind.INSPECTION_DUE,
                        "mill",
                        Severity.ADVISORY,
                        "The simple inspection is due on 2026-06-30. The last main inspection was on 2023-06-30."));
        assertThat(openAt("2026-06-30T23:59")).extracting(Finding::severity).containsExactly(Severity.ADVISORY);

        inspect(InspectionKind.SPECIAL, "2026-06-30");
        assertThat(openAt("2026-07-01T00:00"))
                .extracting(Finding::severity, Finding::value, Finding::limit)
                .containsExactly(tuple(Severity.WARNING, 1097.0, 1096.0));

        inspect(InspectionKind.SIMPLE, "2026-07-01");
        assertThat(openAt("2026-07-01T00:01")).isEmpty();
        assertThat(findings()).hasSize(1);

        assertThat(openAt("2029-07-01T08:00")).extracting(Finding::aspect).containsExactly("main");
        inspect(InspectionKind.MAIN, "2029-07-01");
        assertThat(openAt("2032-05-01T08:00")).isEmpty();
        assertThat(openAt("2032-05-02T08:00")).extracting(Finding::aspect).containsExactly("simple");
    }

    @Test
    void withoutAMainInspectionItCountsFromTheFirstRegistrationAndSaysSo() {
        describe("mill", 1, "");
        assertThat(openAt("2028-01-01T08:00")).isEmpty();
        send(
                Topics.BRIDGES,
                new Description(
                        2,
                        now,
                        Examples.description("mill", 2, "\"simpleAfterYears\": 2")
                                .bridge()));

        assertThat(openAt("2028-01-02T08:00").get(0).summary())
                .contains("due on 2028-03-01", "No main inspection is known", "registration on 2026-03-01");
    }

    @Test
    void aSimpleInspectionYearsEarlyDoesNotCountAndAnOverdueMainOneTakesOver() {
        describe("mill", 1, "\"lastMainOn\": \"2020-04-01\"");
        inspect(InspectionKind.SIMPLE, "2020-05-01");

        assertThat(openAt("2026-03-02T08:00"))
                .extracting(Finding::aspect, Finding::severity)
                .containsExactly(tuple("simple", Severity.WARNING));
        assertThat(openAt("2026-04-02T08:00"))
                .extracting(Finding::aspect, Finding::severity)
                .containsExactly(tuple("main", Severity.WARNING));
    }
}
