package org.bearingwatch.console.readings;

import static java.util.Objects.requireNonNull;

import java.time.ZoneId;
import java.util.List;
import java.util.stream.Collectors;
import org.bearingwatch.formats.table.DataFormat;
import org.bearingwatch.formats.table.ReadReport;
import org.bearingwatch.model.Range;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.wording.Quantities;
import org.bearingwatch.model.wording.Times;

/** An upload in the words of its page. */
public record UploadView(
        boolean imported,
        Text headline,
        long readings,
        long contradictions,
        List<FileRow> files,
        List<SensorRow> sensors,
        String absentSensors,
        long rejectedCount,
        List<ReadReport.RejectedLine> rejected) {
    private static final int LINES_SHOWN = 50;

    public record FileRow(String name, Text format, Text readings, List<String> notes, String unmapped) {}

    public record SensorRow(String id, Text count, Text missing, Text from, Text to, Text range, Text firstValues) {}

    static UploadView of(Upload upload, ZoneId zone) {
        Text readings = readings(upload.readings());
        return new UploadView(
                upload.imported(),
                upload.imported()
                        ? Text.of("%s imported", "%s importiert", readings)
                        : Text.of("%s found, nothing stored yet", "%s gefunden, noch nichts gespeichert", readings),
                upload.readings(),
                upload.contradictions(),
                upload.files().stream()
                        .map(file -> new FileRow(
                                file.file(),
                                name(file.format()),
                                readings(file.readings()),
                                file.notes(),
                                String.join(", ", file.unmapped())))
                        .toList(),
                upload.sensors().stream()
                        .filter(UploadView::occurs)
                        .map(sensor -> row(sensor, zone))
                        .toList(),
                upload.sensors().stream()
                        .filter(sensor -> !occurs(sensor))
                        .map(Upload.SensorSummary::id)
                        .collect(Collectors.joining(", ")),
                upload.rejectedCount(),
                upload.rejected().stream().limit(LINES_SHOWN).toList());
    }

    private static boolean occurs(Upload.SensorSummary sensor) {
        return sensor.count() + sensor.missing() > 0;
    }

    private static Text readings(long count) {
        return Quantities.count(count, new Text("reading", "Messwert"), new Text("readings", "Messwerte"));
    }

    private static SensorRow row(Upload.SensorSummary sensor, ZoneId zone) {
        Text count = Quantities.whole(sensor.count());
        Text missing = Quantities.whole(sensor.missing());
        Range range = sensor.range();
        if (range == null) {
            Text none = Text.same("–");
            return new SensorRow(sensor.id(), count, missing, none, Text.NONE, none, none);
        }
        return new SensorRow(
                sensor.id(),
                count,
                missing,
                Times.of(requireNonNull(sensor.first()), zone),
                between(Text.NONE, Times.of(requireNonNull(sensor.last()), zone)),
                between(Quantities.signed(range.min(), sensor.unit()), Quantities.signed(range.max(), sensor.unit())),
                Text.join(
                        " · ",
                        sensor.firstValues().stream()
                                .map(sample -> Quantities.signed(sample.value(), sensor.unit()))
                                .toList()));
    }

    private static Text between(Text from, Text to) {
        return Text.of("%s to %s", "%s bis %s", from, to);
    }

    private static Text name(DataFormat format) {
        return switch (format) {
            case TABLE -> new Text("CSV or TSV table", "CSV- oder TSV-Tabelle");
            case TOA5 -> Text.same("Campbell TOA5");
            case HOBO -> Text.same("HOBO");
            case DWD -> new Text("DWD station file", "DWD-Stationsdatei");
            case CATMAN -> Text.same("HBM catman");
            case XLSX -> new Text("Excel workbook", "Excel-Arbeitsmappe");
            case JSON -> Text.same("JSON");
        };
    }
}
