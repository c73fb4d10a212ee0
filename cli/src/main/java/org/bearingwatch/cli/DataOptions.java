package org.bearingwatch.cli;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.bearingwatch.formats.table.DataFile;
import org.bearingwatch.formats.table.DataFileException;
import org.bearingwatch.formats.table.DataFiles;
import org.bearingwatch.formats.table.ReadOptions;
import org.bearingwatch.model.bridge.Bridge;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of every command that reads data files. */
public final class DataOptions {
    public static final String FORMATS = "Tables, logger files, xlsx or JSON Lines, also as gzip. In any order.";

    @Option(
            names = "--date-order",
            paramLabel = "ORDER",
            converter = DateOrders.class,
            description = "day-first, month-first or year-first, for files whose dates do not show it.")
    private ReadOptions.@Nullable DateOrder dateOrder;

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The decimal mark, for files whose numbers do not show it.")
    private ReadOptions.@Nullable DecimalMark decimal;

    @Option(
            names = "--time-column",
            paramLabel = "HEADING",
            description = "The time of measurement, where several columns hold times.")
    private @Nullable String timeColumn;

    @Option(
            names = "--time-zone",
            paramLabel = "ZONE",
            description = "For times without an offset, in place of the bridge's timeZone.")
    private @Nullable ZoneId timeZone;

    static final class DateOrders implements ITypeConverter<ReadOptions.DateOrder> {
        @Override
        public ReadOptions.DateOrder convert(String text) {
            return Stream.of(ReadOptions.DateOrder.values())
                    .filter(order -> order.label().equalsIgnoreCase(text))
                    .findFirst()
                    .orElseThrow(() -> new TypeConversionException("expected day-first, month-first or year-first"));
        }
    }

    public ReadOptions options() {
        return new ReadOptions(dateOrder, decimal, timeColumn, timeZone);
    }

    public DataFiles read(Bridge bridge, List<Path> files, ProgressLine progress) throws DataFileException {
        DataFiles data = DataFiles.read(
                bridge,
                files.stream().map(DataFile::of).toList(),
                options(),
                Instant.now(),
                (file, share) -> progress.show(() -> "Reading " + file, share));
        data.onProgress(done -> progress.show(
                () -> progress.step() + " " + Terminal.count(data.size(), "reading"),
                (double) done / (double) data.size()));
        return data;
    }
}
