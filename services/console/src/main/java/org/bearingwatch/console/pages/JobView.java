package org.bearingwatch.console.pages;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.bearingwatch.console.Links;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.inspection.InspectionKind;
import org.bearingwatch.model.job.JobState;
import org.bearingwatch.model.job.Reassessment;
import org.bearingwatch.model.report.Cause;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.wording.AlertWords;
import org.bearingwatch.model.wording.Times;
import org.jspecify.annotations.Nullable;

/** A row in a bridge's list of reassessments. */
public record JobView(
        Reassessment job,
        Badge badge,
        Text queued,
        List<Text> causes,
        @Nullable String reportUrl) {
    private static final int CAUSES_SHOWN = 8;

    static JobView of(Reassessment job, ZoneId zone) {
        List<Text> causes = job.causes().stream().map(JobView::words).distinct().toList();
        Badge badge =
                switch (job.state()) {
                    case QUEUED, RUNNING ->
                        new Badge(
                                "unmonitored",
                                job.state() == JobState.QUEUED
                                        ? new Text("Queued", "Wartet")
                                        : new Text("Running", "Läuft"));
                    case FAILED -> new Badge("warning", new Text("Job failed", "Auftrag fehlgeschlagen"));
                    case DONE -> Badge.of(requireNonNull(job.verdict()));
                };
        return new JobView(
                job,
                badge,
                Times.of(job.queuedAt(), zone),
                causes.size() <= CAUSES_SHOWN
                        ? causes
                        : Stream.concat(
                                        causes.stream().limit(CAUSES_SHOWN),
                                        Stream.of(Words.count(
                                                causes.size() - CAUSES_SHOWN,
                                                "%s more cause",
                                                "%s more causes",
                                                "%s weiterer Anlass",
                                                "%s weitere Anlässe")))
                                .toList(),
                job.report() == null ? null : Links.reportPage(job.report()));
    }

    private static Text words(Cause cause) {
        return switch (cause.kind()) {
            case FINDING -> alert(requireNonNullElse(cause.detail(), ""));
            case INSPECTION -> inspection(String.valueOf(cause.reference()));
            case DESCRIPTION ->
                Text.of("Description version %s", "Beschreibung, Version %s", String.valueOf(cause.reference()));
            case SCHEDULE -> new Text("A year since the last report", "Ein Jahr seit dem letzten Bericht");
            case REQUEST ->
                Text.of(
                        "Requested by %s",
                        "Angefordert von %s",
                        cause.reference() + (cause.detail() == null ? "" : ": " + cause.detail()));
        };
    }

    private static Text alert(String kindAndSubject) {
        return Stream.of(AlertKind.values())
                .filter(kind -> kindAndSubject.startsWith(kind.label() + " "))
                .findFirst()
                .map(kind -> Words.joined(
                        " · ", Text.same(kindAndSubject.substring(kind.label().length() + 1)), AlertWords.title(kind)))
                .orElse(Text.same(kindAndSubject));
    }

    private static Text inspection(String key) {
        return Stream.of(InspectionKind.values())
                .filter(kind -> key.matches("\\d{4}-\\d\\d-\\d\\d-" + kind.label()))
                .findFirst()
                .map(kind -> Text.of(
                        "%s of %s",
                        "%s vom %s",
                        Names.of(kind),
                        Words.date(LocalDate.parse(key.substring(0, key.lastIndexOf('-'))))))
                .orElse(Text.same(key));
    }

    public @Nullable Text reason() {
        return job.reason() == null ? null : Phrases.sentence(job.reason());
    }
}
