package org.bearingwatch.console.readings;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bearingwatch.formats.table.DataFiles;
import org.bearingwatch.formats.table.DataFormat;
import org.bearingwatch.formats.table.ReadReport;
import org.bearingwatch.model.Range;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Sensor;
import org.bearingwatch.model.reading.Reading;
import org.bearingwatch.model.reading.Sample;
import org.jspecify.annotations.Nullable;

/**
 * What the files of an upload hold.
 *
 * @param imported false for a preview
 * @param contradictions readings that share sensor and time with another, but not its value
 * @param rejected the first of {@code rejectedCount} lines that were wholly or partly unusable
 */
public record Upload(
        boolean imported,
        long readings,
        long contradictions,
        List<FileSummary> files,
        List<SensorSummary> sensors,
        long rejectedCount,
        List<ReadReport.RejectedLine> rejected) {

    /** @param notes on units, such as a conversion */
    public record FileSummary(
            String file, DataFormat format, long readings, List<String> notes, List<String> unmapped) {}

    /** Values are calibrated. */
    public record SensorSummary(
            String id,
            String unit,
            long count,
            long missing,
            @Nullable Instant first,
            @Nullable Instant last,
            @Nullable Range range,
            List<Sample> firstValues) {}

    /** Goes through all the readings. */
    static Upload of(Bridge bridge, DataFiles data, boolean imported) {
        Map<String, Tally> tallies = new LinkedHashMap<>();
        bridge.sensors().forEach(sensor -> tallies.put(sensor.id(), new Tally(sensor)));
        data.forEachRemaining(
                reading -> requireNonNull(tallies.get(reading.sensor())).add(reading));
        ReadReport report = data.report();
        return new Upload(
                imported,
                data.size(),
                data.contradictions(),
                report.files().stream()
                        .map(file -> new FileSummary(
                                file.file(),
                                file.format(),
                                file.readings(),
                                file.notes(),
                                unmapped(report, file.file())))
                        .toList(),
                tallies.values().stream().map(tally -> tally.summary(report)).toList(),
                report.rejectedCount(),
                report.rejected());
    }

    private static List<String> unmapped(ReadReport report, String file) {
        return report.unmapped().stream()
                .filter(unmapped -> unmapped.file().equals(file))
                .flatMap(unmapped -> unmapped.columns().stream())
                .toList();
    }

    private static final class Tally {
        private static final int FIRST_VALUES = 3;

        private final Sensor sensor;
        private final DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        private final List<Sample> firstValues = new ArrayList<>();
        private @Nullable Instant last;

        Tally(Sensor sensor) {
            this.sensor = sensor;
        }

        void add(Reading reading) {
            double value = sensor.calibrate(reading.time().toEpochMilli(), reading.value());
            values.accept(value);
            last = reading.time();
            if (firstValues.size() < FIRST_VALUES) {
                firstValues.add(new Sample(reading.time(), value));
            }
        }

        SensorSummary summary(ReadReport report) {
            return new SensorSummary(
                    sensor.id(),
                    sensor.measures().unit(),
                    values.getCount(),
                    report.missing().getOrDefault(sensor.id(), 0L),
                    last == null ? null : firstValues.get(0).time(),
                    last,
                    last == null ? null : new Range(values.getMin(), values.getMax()),
                    firstValues);
        }
    }
}
