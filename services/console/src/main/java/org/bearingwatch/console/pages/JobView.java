package org.bearingwatch.console.pages;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.bearingwatch.console.Links;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.job.Reassessment;
import org.bearingwatch.model.report.Cause;
import org.jspecify.annotations.Nullable;

/** A row in a bridge's list of reassessments. */
public record JobView(
        Reassessment job,
        Badge badge,
        String queued,
        List<String> causes,
        @Nullable String reportUrl) {
    private static final int CAUSES_SHOWN = 8;

    static JobView of(Reassessment job, ZoneId zone) {
        List<String> causes =
                job.causes().stream().map(JobView::words).distinct().toList();
        Badge badge =
                switch (job.state()) {
                    case QUEUED, RUNNING -> new Badge("unmonitored", Words.name(job.state()));
                    case FAILED -> new Badge("warning", "Job failed");
                    case DONE -> Badge.of(requireNonNull(job.verdict()));
                };
        return new JobView(
                job,
                badge,
                Words.time(job.queuedAt(), zone),
                causes.size() <= CAUSES_SHOWN
                        ? causes
                        : Stream.concat(
                                        causes.stream().limit(CAUSES_SHOWN),
                                        Stream.of(Words.count(causes.size() - CAUSES_SHOWN, "more cause")))
                                .toList(),
                job.report() == null ? null : Links.reportPage(job.report()));
    }

    private static String words(Cause cause) {
        return switch (cause.kind()) {
            case FINDING -> alert(requireNonNullElse(cause.detail(), ""));
            case INSPECTION -> "Inspection " + String.valueOf(cause.reference()).replaceFirst("-([a-z]+)$", " ($1)");
            case DESCRIPTION -> "Description version " + cause.reference();
            case SCHEDULE -> "A year since the last report";
            case REQUEST -> "Requested by " + cause.reference() + (cause.detail() == null ? "" : ": " + cause.detail());
        };
    }

    private static String alert(String kindAndSubject) {
        return Stream.of(AlertKind.values())
                .filter(kind -> kindAndSubject.startsWith(kind.label() + " "))
                .findFirst()
                .map(kind -> kindAndSubject.substring(kind.label().length() + 1) + " · " + Words.title(kind))
                .orElse(kindAndSubject);
    }
}
