package org.bearingwatch.history.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bearingwatch.model.bridge.Ids;

/** One reading to store. */
public record Point(Series series, long epochMillis, double raw, double value, int descriptionVersion) {
    /** Ingest lets nothing like this through, but others can write to the topic too. */
    Optional<String> whyUnstorable() {
        if (!series.isValid()) {
            return Optional.of("an id must be " + Ids.RULE);
        }
        if (epochMillis < 0 || epochMillis >= Span.END_OF_TIME) {
            return Optional.of("the time is outside 1970 to 2248");
        }
        return Double.isFinite(raw) && Double.isFinite(value) ? Optional.empty() : Optional.of("not a finite number");
    }

    /** Adds the points that no store takes to {@code refusals}, and returns the others. */
    static List<Point> storable(List<Point> points, List<SeriesStore.Refusal> refusals) {
        List<Point> storable = new ArrayList<>(points.size());
        for (Point point : points) {
            point.whyUnstorable()
                    .ifPresentOrElse(
                            reason -> refusals.add(new SeriesStore.Refusal(point, reason)), () -> storable.add(point));
        }
        return storable;
    }
}
