package org.bearingwatch.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.bearingwatch.formats.bridge.BridgeFile;
import org.bearingwatch.formats.document.DocumentException;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.reading.Reading;

/** The whole result of reading one file. */
record Read(List<Reading> readings, ReadReport report) {
    static final Instant NOW = Instant.parse("2026-06-01T00:00:00Z");

    /** In Berlin, with one bearing, A. */
    static Bridge bridge(String... sensors) {
        String file =
                "{id: b, standard: din1072-1985, deck: steel, timeZone: Europe/Berlin, bearings: [{id: A, type: fixed}], sensors: [%s]}";
        try {
            return BridgeFile.parse(
                    "b", file.formatted(String.join(", ", sensors)).getBytes(UTF_8));
        } catch (DocumentException e) {
            throw new AssertionError(e);
        }
    }

    static Read of(Bridge bridge, DataFile file, ReadOptions options) throws DataFileException {
        try (DataFiles data = DataFiles.read(bridge, List.of(file), options, NOW, Progress.NONE)) {
            List<Reading> readings = new ArrayList<>();
            data.forEachRemaining(readings::add);
            return new Read(readings, data.report());
        }
    }

    static Read of(Bridge bridge, Path folder, byte[] content, ReadOptions options)
            throws IOException, DataFileException {
        return of(bridge, DataFile.named(Files.write(folder.resolve("data"), content), "data"), options);
    }

    /** ¶ is a line break, and → a tab. */
    static Read of(Bridge bridge, Path folder, String text) throws IOException, DataFileException {
        return of(bridge, folder, text.replace('¶', '\n').replace('→', '\t').getBytes(UTF_8), ReadOptions.NONE);
    }

    static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(content);
        }
        return packed.toByteArray();
    }

    /** Each as {@code time sensor value}. */
    List<String> lines() {
        return readings.stream()
                .map(reading -> reading.time() + " " + reading.sensor() + " " + reading.value())
                .toList();
    }
}
