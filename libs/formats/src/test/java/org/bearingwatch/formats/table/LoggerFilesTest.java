package org.bearingwatch.formats.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.reading.Reading;
import org.bearingwatch.testkit.TestEnvironment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures are those of the field data's README. */
class LoggerFilesTest {
    @TempDir
    Path folder;

    private static Bridge thermometer(String column) {
        return Read.bridge("{id: t, measures: air-temperature, column: '" + column + "'}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            campbell-toa5.dat   | TOA5   | Temperature_Avg         | 1151  | -11.18 | 7.905  | 2019-05-26T10:00:00Z
            hbm-catman.txt      | CATMAN | Temperatur_Brücke CH=26 | 10398 | 13.57  | 14.65  | 2025-05-06T09:30:30Z
            hbm-catman.txt      | CATMAN | temperatur_brücke       | 10398 | 13.57  | 14.65  | 2025-05-06T09:30:30Z
            hobo.csv            | HOBO   | Temp                    | 958   | 24.968 | 36.933 | 2016-06-21T16:50:13Z
            hobo.csv            | HOBO   | Temp, °C                | 958   | 24.968 | 36.933 | 2016-06-21T16:50:13Z
            hobo.csv            | HOBO   | Temp, °C (LGR S/N: 10914497, SEN S/N: 10914497) | 958 | 24.968 | 36.933 | 2016-06-21T16:50:13Z
            dwd-hourly-lahr.txt | DWD    | TT_TU                   | 13200 | -12.1  | 37.3   | 2018-02-09T00:00:00Z
            """)
    void eachGivesItsValuesAlsoAsGzip(
            String name, DataFormat format, String column, int count, double min, double max, Instant first)
            throws Exception {
        byte[] content = Files.readAllBytes(TestEnvironment.fieldData("loggers/" + name));

        Read read = Read.of(thermometer(column), folder, content, ReadOptions.NONE);

        assertThat(read.readings()).hasSize(count);
        assertThat(read.readings().stream().mapToDouble(Reading::value).min()).hasValue(min);
        assertThat(read.readings().stream().mapToDouble(Reading::value).max()).hasValue(max);
        assertThat(read.readings().get(0).time()).isEqualTo(first);
        assertThat(read.report().rejected()).isEmpty();
        assertThat(read.report().missing()).containsEntry("t", 0L);
        assertThat(read.report().files().get(0).format()).isEqualTo(format);
        assertThat(Read.of(thermometer(column), folder, Read.gzip(content), ReadOptions.NONE))
                .isEqualTo(read);
    }

    @Test
    void catmansDeadChannelIsAllMissing() throws Exception {
        Bridge bridge = Read.bridge("{id: w, measures: displacement, bearing: A, column: NMA_5 CH=47}");

        Read read = Read.of(bridge, DataFile.of(TestEnvironment.fieldData("loggers/hbm-catman.txt")), ReadOptions.NONE);

        assertThat(read.readings()).isEmpty();
        assertThat(read.report().missing()).containsEntry("w", 10_398L);
        assertThat(read.report().unmapped().get(0).columns()).contains("Kraft_N CH=23", "Temperatur_Brücke CH=26");
    }
}
