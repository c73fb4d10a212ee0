package org.bearingwatch.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.reading.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Simulated files with what the real samples do not have. */
class DialectsTest {
    private static final Bridge BRIDGE =
            Read.bridge("{id: w, measures: displacement, bearing: A}", "{id: t, measures: deck-temperature}");

    @TempDir
    Path folder;

    private Read read(String text) throws Exception {
        return Read.of(BRIDGE, folder, text);
    }

    @Test
    void catmanChannelsKeepTheirOwnRatesAndRunThroughAChangeOfTheClocks() throws Exception {
        Read read = read("""
                HBM_CATMAN_DATAFILE_40¶¶30.03.2025¶02:00¶CHANNELS: 3¶SEPARATOR: 59¶MAXLINES: 3¶
                w CH=1;Time  1 - default sample rate;t CH=2
                µm;s;°C
                T0 =30.03.2025 01:59:59;T0 =30.03.2025 01:59:59;T0 =30.03.2025 01:59:59
                dt =5 ms;dt =5 ms;dt =2 s

                1,500;0;4,5;
                2500;0,01;4,6;
                -1000000;0,01;;
                3500;7,25;;
                """);

        assertThat(read.lines())
                .containsExactly(
                        "2025-03-30T00:59:59Z w 0.0015",
                        "2025-03-30T00:59:59Z t 4.5",
                        "2025-03-30T00:59:59.005Z w 2.5",
                        "2025-03-30T01:00:01Z t 4.6",
                        "2025-03-30T01:00:06.250Z w 3.5");
        assertThat(read.report().missing()).containsEntry("w", 1L).containsEntry("t", 0L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            "Plot Title: x"¶"#","Date Time, GMT+02:00","Temp, °F (LGR S/N: 1, SEN S/N: 2, LBL: t)"¶1,06/21/16 01:00:00 AM,50.0 | 2016-06-20T23:00:00Z t 10.0
            '#,Date-Time (EDT),Ch: 1 - t   (°C),Button Down¶1,06/21/2016 13:00:00,7.5,¶2,06/21/2016 13:05:00,,Logged' | 2016-06-21T17:00:00Z t 7.5
            Nr.;Datum Zeit, GMT+01:00;t, °C¶1;21.06.16 13:00:00;7,5                          | 2016-06-21T12:00:00Z t 7.5
            STATIONS_ID;MESS_DATUM;t;eor¶ 3;199912312350;  7.5;eor                           | 1999-12-31T22:50:00Z t 7.5
            STATIONS_ID;MESS_DATUM;t;eor¶ 3;200001010010;  7.5;eor                           | 2000-01-01T00:10:00Z t 7.5
            STATIONS_ID;MESS_DATUM;t;MESS_DATUM_WOZ;eor¶ 3;2001010100:03;7.5;2001010101:00;eor | 2001-01-01T00:03:00Z t 7.5
            STATIONS_ID;MESS_DATUM;t;eor¶ 3;20180209;7.5;eor                                 | 2018-02-09T00:00:00Z t 7.5
            "TOA5","x","CR6"¶"TIMESTAMP","RECORD","w"¶"TS","RN","m"¶"","","Avg"¶"2025-07-01 24:00:00",1,0.0125 | 2025-07-01T22:00:00Z w 12.5
            date,timestamp,t¶2025-07-01,1751371200,7.5                                       | 2025-07-01T12:00:00Z t 7.5
            {"name":"m","tags":{"host":"h"},"fields":{"t":7.5},"timestamp":1751371200}       | 2025-07-01T12:00:00Z t 7.5
            [¶ {¶  "sensor": "w", "unit": "cm", "value": 1.234, "time": "2025-07-01T12:00:00Z"¶ }¶] | 2025-07-01T12:00:00Z w 12.34
            """)
    void oneReadingInEachDialect(String file, String expected) throws Exception {
        Read read = read(file);

        assertThat(read.lines()).containsExactly(expected);
        assertThat(read.report().rejected()).isEmpty();
        assertThat(read.report().missing().values()).containsOnly(0L);
    }

    @Test
    void aBadLineOfJsonSpoilsOnlyItself() throws Exception {
        String good = "{\"bridge\":\"b\",\"sensor\":\"w\",\"time\":\"2025-07-01T12:0%d:00Z\",\"value\":%s}¶";

        Read read = read(good.formatted(0, 1) + "¶{¶" + good.formatted(1, "NaN")
                + good.formatted(2, 2).replace("\"b\"", "\"other\"") + "[".repeat(40) + "¶" + good.formatted(3, 3));

        assertThat(read.readings()).extracting(Reading::value).containsExactly(1.0, 3.0);
        assertThat(read.report().missing()).containsEntry("w", 1L);
        assertThat(read.report().rejected())
                .extracting(ReadReport.RejectedLine::line)
                .containsExactly(3L, 5L, 6L);
        assertThat(read.report().rejected().get(2).reason()).contains("deeper than 32");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            measures: displacement                          | µm   | 1500 | 1.5
            measures: displacement                          | in   | 2    | 50.8
            measures: displacement, scale: -1               | m    | 0.25 | 250
            measures: displacement, scale: 1000             | m    | 0.25 | 0.25
            measures: displacement, scale: 20               | mV   | 3    | 3
            measures: displacement, scale: 7, rawUnit: cm   | m    | 0.25 | 25
            measures: rotation                              | mrad | 3    | 0.003
            measures: rotation                              | °    | 0.18 | 0.003141593
            measures: rotation, scale: 0.002, rawUnit: mm   | mm   | 3    | 3
            measures: bearing-temperature                   | °F   | -40  | -40
            measures: bearing-temperature                   | Deg F | 212 | 100
            measures: bearing-temperature                   | K    | 283.15 | 10
            measures: bearing-temperature, offset: -273.15  | K    | 283.15 | 283.15
            """)
    void aStatedUnitIsConvertedOnce(String sensor, String unit, String cell, double raw) throws Exception {
        Bridge bridge = Read.bridge("{id: s, bearing: A, " + sensor + "}");

        for (String table : List.of(
                "time;s [%s]¶2025-01-01;%s", "time;s¶;%s¶2025-01-01;%s", "time;sensor;unit;value¶2025-01-01;s;%s;%s")) {
            assertThat(Read.of(bridge, folder, table.formatted(unit, cell)).readings())
                    .extracting(Reading::value)
                    .containsExactly(raw);
        }
    }

    @Test
    void aConversionIsNotedAndADoubtfulOneRefused() throws Exception {
        assertThat(read("time,w [m]¶2025-01-01,1").report().files().get(0).notes())
                .singleElement()
                .asString()
                .contains("converted to mm");
        assertThatThrownBy(() -> Read.of(
                        Read.bridge("{id: w, bearing: A, measures: displacement, scale: 7}"),
                        folder,
                        "time,w [m]¶2025-01-01,1"))
                .hasMessageContaining("rawUnit");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', nullValues = "-", textBlock = """
            time,w¶01/02/2025 12:00,1           | DATE_ORDER  | DAY_FIRST   | -     | -   | 2025-02-01T11:00:00Z w 1.0
            time,w¶01/02/2025 12:00,1           | DATE_ORDER  | MONTH_FIRST | -     | -   | 2025-01-02T11:00:00Z w 1.0
            time,w¶21/01/16 12:00,1             | DATE_ORDER  | YEAR_FIRST  | -     | -   | 2021-01-16T11:00:00Z w 1.0
            time→w¶2025-01-01 01:00→1,234       | DECIMAL     | -           | COMMA | -   | 2025-01-01T00:00:00Z w 1.234
            time→w¶2025-01-01 01:00→1,234       | DECIMAL     | -           | POINT | -   | 2025-01-01T00:00:00Z w 1234.0
            a,b,w¶2025-01-01,2025-01-02 01:00,1¶ | -          | -           | -     | A   | 2024-12-31T23:00:00Z w 1.0
            a,b,w¶2025-01-01 01:00,2025-01-02 01:00,1 | TIME_COLUMN | -     | -     | B   | 2025-01-02T00:00:00Z w 1.0
            """)
    void anOptionSettlesWhatTheFileLeavesOpen(
            String table,
            ReadOptions.Option named,
            ReadOptions.DateOrder order,
            ReadOptions.DecimalMark mark,
            String column,
            String expected)
            throws Exception {
        if (named != null) {
            assertThatThrownBy(() -> read(table))
                    .hasMessageContaining("--" + named.label())
                    .satisfies(refusal -> assertThat(((DataFileException) refusal).settledBy())
                            .contains(named));
        }
        byte[] content = table.replace('¶', '\n').replace('→', '\t').getBytes(UTF_8);

        assertThat(Read.of(BRIDGE, folder, content, new ReadOptions(order, mark, column, null))
                        .lines())
                .containsExactly(expected);
    }

    @Test
    void aGrowingFileGivesEachReadingAndEachComplaintOnce() throws Exception {
        String whole =
                "time;w\n26.10.2025 01:30;1\n26.10.2025 02:00;2\nbad;0\n26.10.2025 02:30;3\n26.10.2025 02:00;4\n26.10.2025 02:30;5\n26.10.2025 03:00;6,25\n";
        Path file = folder.resolve("growing");
        Set<String> lines = new TreeSet<>();
        List<Long> complaints = new ArrayList<>();
        long done = 0;
        for (int length = whole.indexOf('\n'); length <= whole.length(); length++) {
            Read read = Read.of(
                    BRIDGE,
                    new DataFile(Files.writeString(file, whole.substring(0, length)), "growing", done, true),
                    ReadOptions.NONE);
            lines.addAll(read.lines());
            read.report().rejected().forEach(line -> complaints.add(line.line()));
            done = read.report().files().get(0).lastLine();
        }

        assertThat(lines).containsExactlyElementsOf(read(whole).lines()).hasSize(6);
        assertThat(complaints).containsExactly(4L);
    }
}
