package org.bearingwatch.model.alert;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.Instant;
import java.util.List;
import org.bearingwatch.model.report.Text;
import org.jspecify.annotations.Nullable;

/**
 * What the checks know about one problem. A later finding with the same id replaces it. All times are measurement
 * times.
 *
 * @param subject a bearing id, a sensor id for {@code sensor.*}, else the bridge id
 * @param aspect which limit of this kind, such as {@code along-min}
 * @param severity the highest reached
 * @param currentSeverity null once cleared
 * @param value the worst value, measured at {@code valueAt}
 * @param limit the limit that belongs to {@code severity}
 * @param descriptionVersion the version that {@code value} and {@code limit} come from
 * @param summary what was measured against which limit, in plain words
 * @param advice what to check on site
 * @param de both in German
 * @param excursionCount how often the limit was crossed; {@code excursions} joins the closest when there are many
 */
public record Finding(
        String id,
        String bridge,
        AlertKind kind,
        String subject,
        String aspect,
        Severity severity,
        @Nullable Severity currentSeverity,
        Instant raisedAt,
        @Nullable Instant clearedAt,
        String clause,
        double value,
        Instant valueAt,
        double limit,
        String unit,
        int descriptionVersion,
        String summary,
        String advice,
        Translation de,
        int excursionCount,
        List<Excursion> excursions) {

    public record Translation(String summary, String advice) {}

    public Text summaryText() {
        return new Text(summary, de.summary());
    }

    public Text adviceText() {
        return new Text(advice, de.advice());
    }

    /** Its severity now, or once cleared the highest. */
    public Severity severityNow() {
        return currentSeverity == null ? severity : currentSeverity;
    }

    @JsonIgnore
    public boolean isOpen() {
        return clearedAt == null;
    }
}
