package org.bearingwatch.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bearingwatch.formats.bridge.BridgeFile;
import org.bearingwatch.formats.table.ReadReport.RejectedLine;
import org.bearingwatch.model.reading.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DataFilesTest {
    private static final Instant NOW = Instant.parse("2026-06-01T00:00:00Z");
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
    private static final String SENSORS = """
            id: b
            standard: din1072-1985
            deck: steel
            bearings: [{id: A, type: fixed}]
            sensors:
              - {id: w, measures: displacement, bearing: A}
              - {id: t, measures: deck-temperature, column: Brücke}
            """;

    @TempDir
    Path folder;

    private record Result(List<Reading> readings, ReadReport report) {}

    private Result read(String zoneLine, byte[]... contents) throws Exception {
        List<Path> files = new ArrayList<>();
        for (byte[] content : contents) {
            files.add(Files.write(folder.resolve("data" + files.size() + ".csv"), content));
        }
        try (DataFiles data = DataFiles.read(BridgeFile.parse("b", (SENSORS + zoneLine).getBytes(UTF_8)), files, NOW)) {
            List<Reading> readings = new ArrayList<>();
            data.forEachRemaining(readings::add);
            return new Result(readings, data.report());
        }
    }

    private Result read(String text) throws Exception {
        return read(
                "timeZone: Europe/Berlin",
                text.replace('¶', '\n').replace('→', '\t').getBytes(UTF_8));
    }

    private static Reading reading(String sensor, String time, double value) {
        return new Reading("b", sensor, Instant.parse(time), value);
    }

    private static List<Reading> clean() {
        return List.of(
                reading("w", "2025-12-31T22:50:00Z", 1234.5),
                reading("t", "2025-12-31T22:50:00Z", -2.25),
                reading("w", "2025-12-31T23:00:00Z", 1.125),
                reading("t", "2025-12-31T23:00:00Z", 3));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,w,Brücke¶2025-12-31T23:50:00+01:00,1234.5,-2.25¶2025-12-31T23:00Z,1.125,3",
                "Zeit;w;Brücke¶31.12.2025 23:50;1.234,5;-2,25¶01.01.2026 00:00;1,125;3¶",
                "时间→w→Brücke¶2025/12/31 23:50→1234.5→-2.25¶2026/1/1 0:00→1.125→3¶",
                "Export;w¶¶ Time ; W ; BRÜCKE ;¶;;;¶2026-01-01 00:00;1.125;3;¶2025-12-31 23:50;1234.5;−2.25;¶",
                "Datum;Uhrzeit;w [mm];Brücke (°C)¶31.12.2025;23:50;1234,5;-2,25¶31.12.2025;24:00;1,125;3",
                "Time (UTC),w,Brücke¶,mm,°C¶12/31/2025 10:50 PM,\"1,234.5\",-2.25¶12/31/2025 11:00 PM,1.125,3",
                "w,time,Brücke,note¶1234.5,2025-12-31 23:50,-2.25,\"two¶lines\"¶1.125,2026-01-01,3,¶",
                "Sensor,Value,Time¶w,1.125,2026-01-01 0:00¶w,1234.5,2025-12-31 23:50¶t,3,2026-01-01 0:00¶brücke,-2.25,2025-12-31 23:50"
            })
    void everySpellingReadsTheSame(String table) throws Exception {
        Result result = read(table);
        assertThat(result.readings()).isEqualTo(clean());
        assertThat(result.report().rejected()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "windows-1252"})
    void everyEncodingReadsTheSame(String charset) throws Exception {
        String table = "time,w,Brücke\r\n2025-12-31T22:50Z,1234.5,-2.25\r\n2025-12-31T23:00Z,1.125,3\r\n";
        assertThat(read("", table.getBytes(Charset.forName(charset))).readings())
                .isEqualTo(clean());
    }

    @Test
    void filesAreMergedByTime() throws Exception {
        Result result = read(
                "",
                "time,Brücke,x\n2025-12-31T23:00Z,3,1\n2025-12-31T22:50Z,-2.25,1\n".getBytes(UTF_8),
                "time,w\n2025-12-31T22:50Z,1234.5\n2025-12-31T23:00Z,1.125\n".getBytes(UTF_8));
        assertThat(result.readings()).isEqualTo(clean());
        assertThat(result.report().unmapped())
                .flatExtracting(ReadReport.Unmapped::columns)
                .containsExactly("x");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 10, 30, 45, 60, 70, 180})
    void eachRowKeepsItsInstantAcrossDaylightSaving(int minutes) throws Exception {
        for (String day : List.of("2025-03-29T12:00:00Z", "2025-10-25T12:00:00Z", "2025-10-25T12:25:00Z")) {
            List<Reading> expected = IntStream.range(0, 1_440 / minutes)
                    .mapToObj(row -> new Reading("b", "w", Instant.parse(day).plusSeconds(60L * minutes * row), row))
                    .toList();
            List<String> rows = new ArrayList<>();
            expected.forEach(each -> rows.add(LocalDateTime.ofInstant(each.time(), BERLIN) + ",w," + each.value()));
            assertThat(read("time,sensor,value¶" + String.join("¶", rows)).readings())
                    .isEqualTo(expected);
            Collections.reverse(rows);
            assertThat(read("time,x,w¶" + String.join("¶", rows)).readings()).isEqualTo(expected);
        }
    }

    @Test
    void markersCountAsMissing() throws Exception {
        Result result = read(Stream.of("", "nan", "\"NAN\"", "INF", "-7999", "-999.0", "-1000000", "5")
                .map(cell -> "2025-01-01 00:00," + cell)
                .collect(Collectors.joining("¶", "time,w¶", "")));
        assertThat(result.readings()).extracting(Reading::value).containsExactly(5.0);
        assertThat(result.report().missing()).containsEntry("w", 7L);
        assertThat(result.report().rejected()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2025-02-30 00:10,1,2      | impossible
            yesterday,1,2             | not a time
            2025-01-01 00:10,50F,     | not a number
            2025-01-01 00:10,1e300,   | too large
            2025-01-01 00:10,1        | cut off
            2025-01-01 00:10,"1       | quote
            2025-01-01 00:10,1,5,2,5  | 5 cells
            time,w,Brücke             | header again
            1970-01-01 03:00,1,2      | lost its clock
            2026-06-01T00:16Z,1,2     | future
            2025-03-30 02:30,1,2      | does not exist
            2025-10-26 02:30,1,2      | comes twice
            """)
    void aBadLineSpoilsOnlyItself(String line, String reason) throws Exception {
        Result result = read("time,w,Brücke¶2025-12-31 23:50,1234.5,-2.25¶" + line + "¶2026-01-01 00:00,1.125,3¶");
        assertThat(result.readings()).isEqualTo(clean());
        assertThat(result.report().rejected()).singleElement().satisfies(rejected -> {
            assertThat(rejected.line()).isEqualTo(3);
            assertThat(rejected.file()).endsWith("data0.csv");
            assertThat(rejected.reason()).contains(reason);
        });
    }

    @Test
    void aBadNumberLeavesItsNeighbours() throws Exception {
        assertThat(read("time,w,Brücke¶2025-01-01 00:00,oops,4").readings())
                .extracting(Reading::value)
                .containsExactly(4.0);
    }

    @Test
    void aHeaderInAnotherOrderAppliesFromThere() throws Exception {
        assertThat(read("time,w,Brücke¶2025-12-31 23:50,1234.5,-2.25¶Brücke,time,w¶3,2026-01-01 00:00,1.125")
                        .readings())
                .isEqualTo(clean());
    }

    @Test
    void aFileThatEndsInsideANumberIsCutOff() throws Exception {
        Result result = read("time,w¶" + "2025-01-01 00:00,116.07¶".repeat(30) + "2025-01-01 00:10,11");
        assertThat(result.report().rejected()).extracting(RejectedLine::line).containsExactly(32L);
    }

    @Test
    void theListOfBadLinesIsBoundedAndTheCountIsNot() throws Exception {
        ReadReport report =
                read("time,w¶" + "2025-01-01 00:00,x¶".repeat(1_500)).report();
        assertThat(report.rejected()).hasSize(1_000);
        assertThat(report.rejectedCount()).isEqualTo(1_500);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time,w¶01/02/2025 00:00,1                       | --date-order day-first or month-first
            time→w¶2025-01-01 00:00→1,234                   | --decimal
            time,w,w¶2025-01-01 00:00,1,2                   | both headed
            from,to,w¶2025-01-01 00:00,2025-01-01 01:00,2   | --time-column
            time,w [kN]¶2025-01-01 00:00,1                  | are in kN, which does not fit mm
            time,Brücke¶,mm¶2025-01-01 00:00,1              | are in mm, which does not fit °C
            time,x,y¶2025-01-01 00:00,1,2                   | Found: "time", "x", "y"
            time,sensor,value¶2025-01-01 00:00,x,2          | Found: "x"
            time,w¶17.5,1                                   | no whole row has a time
            HBM_CATMAN_DATAFILE_40¶time,w                   | catman
            ¶                                               | empty
            """)
    void stopsWhereItWouldHaveToGuess(String table, String message) {
        assertThatThrownBy(() -> read(table))
                .isInstanceOf(DataFileException.class)
                .hasMessageContaining("data0.csv")
                .hasMessageContaining(message);
    }

    @Test
    void aRowFarDownSettlesTheOrderOfDayAndMonth() throws Exception {
        Result result =
                read("time,w¶" + "01/01/2025 00:00,0.5¶".repeat(3_000) + "01/02/2025 01:00,1¶01/13/2025 01:00,2");
        assertThat(result.readings())
                .endsWith(reading("w", "2025-01-02T00:00:00Z", 1), reading("w", "2025-01-13T00:00:00Z", 2));
    }

    @Test
    void localTimesNeedAZone() {
        assertThatThrownBy(() -> read("", "time,w\n2025-01-01 00:00,1".getBytes(UTF_8)))
                .hasMessageContaining("timeZone");
    }

    @Test
    void refusesAnEndlessLine() {
        assertThatThrownBy(() -> read("x".repeat(300_000))).hasMessageContaining("262144 characters");
    }

    @Test
    void sortsMoreThanItHoldsInMemory() {
        Random random = new Random(2);
        List<TimeSorter.Point> points = Stream.generate(
                        () -> new TimeSorter.Point(random.nextInt(5_000), random.nextInt(1_000), random.nextDouble()))
                .limit(20_000)
                .toList();
        List<TimeSorter.Point> sorted = new ArrayList<>();
        try (TimeSorter sorter = new TimeSorter(3_000)) {
            points.forEach(sorter::add);
            sorter.sorted().forEachRemaining(sorted::add);
        }
        assertThat(sorted).isEqualTo(points.stream().sorted().toList());
    }
}
