package org.bearingwatch.console.api;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.bearingwatch.console.Links;
import org.bearingwatch.model.history.Envelope;
import org.bearingwatch.model.history.MarkList;
import org.bearingwatch.model.reading.Mark;

/** Reads hourly means from the history service, in as many calls as its limits need. */
@Singleton
final class HourlyHistory {
    private static final int HOURS_A_CALL = 5_000;

    private final HistoryClient history;

    HourlyHistory(HistoryClient history) {
        this.history = history;
    }

    /** @param from a full hour */
    HourlyMeans read(String bridge, String sensor, Instant from, int hours) throws InterruptedException {
        HourlyMeans means = new HourlyMeans(from, hours);
        String path = Links.sensor(bridge, sensor);
        List<Envelope.Bucket> buckets = new ArrayList<>();
        for (int start = 0; start < hours; start += HOURS_A_CALL) {
            int count = Math.min(HOURS_A_CALL, hours - start);
            String url = SeriesResource.between(path + "/envelope", means.time(start), means.time(start + count));
            buckets.addAll(history.get(Links.with(url, "buckets", count), Envelope.class)
                    .items());
        }
        means.add(buckets, marks(path, from, means.time(hours)));
        return means;
    }

    private List<Mark> marks(String path, Instant from, Instant to) throws InterruptedException {
        List<Mark> marks = new ArrayList<>();
        Instant next = from;
        while (next.isBefore(to)) {
            MarkList page = history.get(SeriesResource.between(path + "/marks", next, to), MarkList.class);
            marks.addAll(page.items());
            if (!page.truncated()) {
                break;
            }
            // The hour of the last mark is left out anyway, so the rest of it need not be read.
            Instant last = marks.get(marks.size() - 1).from().truncatedTo(ChronoUnit.HOURS);
            next = (last.isAfter(next) ? last : next).plus(HourlyMeans.HOUR);
        }
        return marks;
    }
}
