package org.bearingwatch.reports;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Sensor;
import org.bearingwatch.model.diagnosis.Diagnosis;
import org.bearingwatch.model.history.Envelope;
import org.bearingwatch.model.history.Summary;
import org.bearingwatch.model.report.Plot;
import org.bearingwatch.model.report.Table;
import org.bearingwatch.model.report.Text;
import org.jspecify.annotations.Nullable;

/**
 * What the monitor's checks have made of a set of data files.
 *
 * @param sensors every sensor of the bridge, in its order
 * @param limits those of each bearing that has any
 * @param gaps what could not be checked
 * @param inputNotes what in the files did not become a reading
 */
public record DataCheck(
        Bridge bridge,
        String softwareVersion,
        List<String> files,
        List<Readings> sensors,
        List<Diagnosis> diagnoses,
        List<Finding> findings,
        Map<String, Table> limits,
        List<Text> gaps,
        List<String> inputNotes) {

    /**
     * @param plot of the readings that the monitor has not marked
     * @param all suspect or not; null without any
     * @param days the sound readings of each day in UTC
     */
    public record Readings(
            Sensor sensor,
            long missing,
            Plot plot,
            @Nullable Summary all,
            List<Envelope.Bucket> days) {
        long suspect() {
            return all == null
                    ? 0
                    : all.count()
                            - plot.series().items().stream()
                                    .mapToLong(Envelope.Bucket::count)
                                    .sum();
        }
    }

    Instant from() {
        return summaries().map(Summary::first).min(Comparator.naturalOrder()).orElseThrow();
    }

    Instant until() {
        return summaries().map(Summary::last).max(Comparator.naturalOrder()).orElseThrow();
    }

    Stream<Summary> summaries() {
        return sensors.stream().flatMap(readings -> Stream.ofNullable(readings.all()));
    }
}
