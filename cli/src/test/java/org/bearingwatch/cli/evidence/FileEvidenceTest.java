package org.bearingwatch.cli.evidence;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bearingwatch.assessment.SensorHistory;
import org.bearingwatch.assessment.SensorHistory.DuringInspection;
import org.bearingwatch.formats.bridge.BridgeFile;
import org.bearingwatch.formats.table.DataFiles;
import org.bearingwatch.model.Range;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Measures;
import org.bearingwatch.model.bridge.Sensor;
import org.bearingwatch.model.history.Envelope;
import org.bearingwatch.model.inspection.Inspection;
import org.bearingwatch.model.inspection.InspectionKind;
import org.bearingwatch.model.reading.Mark;
import org.bearingwatch.model.reading.Sample;
import org.bearingwatch.model.reading.SensorFault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileEvidenceTest {
    private static final Instant START = Instant.parse("2025-03-01T00:00:00Z");

    private static Instant hour(int hour) {
        return START.plusSeconds(3_600L * hour);
    }

    @Test
    void aSpikeAndARepeatedRowCountForNothingAndANegativeScaleTurnsTheExtremesRound(@TempDir Path folder)
            throws Exception {
        Bridge bridge = BridgeFile.parse("bridge", """
                {id: b, standard: din1072-1985, deck: steel, timeZone: "+01:00", sensors: [{id: t, measures: deck-temperature, scale: -1, offset: 20}]}
                """.getBytes(UTF_8));
        Path table = Files.writeString(
                folder.resolve("t.csv"),
                IntStream.concat(IntStream.range(0, 40), IntStream.of(7))
                        .mapToObj(hour -> hour(hour) + "," + (hour == 20 ? -45 : hour * 0.25))
                        .collect(Collectors.joining("\n", "time,t\n", "\n")));
        Inspection visit = new Inspection(
                "b",
                InspectionKind.MAIN,
                LocalDate.of(2025, 3, 1),
                LocalTime.of(21, 0),
                "Crew",
                null,
                List.of(),
                List.of(),
                null);

        try (DataFiles data = DataFiles.read(bridge, List.of(table), hour(99))) {
            SensorHistory history =
                    FileEvidence.of(bridge, data, List.of(visit)).sensors().get(0);

            assertThat(history.count()).isEqualTo(39);
            assertThat(history.max()).isEqualTo(new Sample(START, 20));
            assertThat(history.min()).isEqualTo(new Sample(hour(39), 10.25));
            assertThat(history.series().items()).hasSize(39).allMatch(bucket -> bucket.max() <= 20);
            assertThat(history.duringInspections())
                    .containsExactly(new DuringInspection("2025-03-01-main", new Range(14.75, 15.25)));
        }
    }

    @Test
    void aMarkCoversBothEndsAsLastGivenAndAnOpenOneAllThatFollows() {
        Sensor sensor =
                new Sensor("t", Measures.DECK_TEMPERATURE, null, "t", null, 1.0, 0, null, null, null, 0.2, null, false);
        SoundReadings readings = new SoundReadings(sensor, List.of(), ZoneOffset.UTC);
        IntStream.range(0, 10).forEach(hour -> readings.expect(hour(hour)));
        readings.mark(new Mark("b", "t", SensorFault.STUCK, hour(1), null));
        readings.mark(new Mark("b", "t", SensorFault.STUCK, hour(1), hour(4)));
        readings.mark(new Mark("b", "t", SensorFault.IMPLAUSIBLE, hour(2), hour(2)));
        readings.mark(new Mark("b", "t", SensorFault.STUCK, hour(7), null));
        IntStream.range(0, 10).forEach(hour -> readings.add(new Sample(hour(hour), hour)));

        assertThat(readings.finish().orElseThrow().series().items())
                .extracting(Envelope.Bucket::max)
                .containsExactly(0.0, 5.0, 6.0);
    }
}
