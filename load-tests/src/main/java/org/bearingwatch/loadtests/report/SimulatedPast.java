package org.bearingwatch.loadtests.report;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Random;
import java.util.stream.Collectors;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Measures;
import org.bearingwatch.model.bridge.Sensor;
import org.bearingwatch.testkit.TestInflux;

/** Readings every ten minutes that follow the seasons and the day. One sensor has a marked spike every few days. */
record SimulatedPast(Bridge bridge, int years) {
    static final String DATABASE = "bearingwatch";

    private static final Instant END = Instant.parse("2025-01-01T00:00:00Z");
    private static final int STEPS_A_DAY = 144;
    private static final int STEPS_BETWEEN_SPIKES = 525;
    private static final int STEPS_A_REQUEST = 500;
    private static final String SPIKY_SENSOR = "A1-x";

    int steps() {
        return years * 365 * STEPS_A_DAY;
    }

    /** Writes the same readings to both, to InfluxDB in the stored format of {@code docs/history.md}. */
    void write(TestInflux influx, Path table) throws IOException, InterruptedException {
        Random noise = new Random(1);
        StringBuilder lines = new StringBuilder();
        try (Writer csv = Files.newBufferedWriter(table)) {
            csv.write(bridge.sensors().stream().map(Sensor::id).collect(Collectors.joining(",", "time,", "\n")));
            for (int step = 1; step <= steps(); step++) {
                Instant time = END.minusSeconds(600L * (steps() - step));
                double day = (double) step / STEPS_A_DAY;
                double deck = 11 - 12 * Math.cos(2 * Math.PI * day / 365) - 4 * Math.cos(2 * Math.PI * day);
                csv.write(time.toString());
                for (Sensor sensor : bridge.sensors()) {
                    boolean spike = sensor.id().equals(SPIKY_SENSOR) && step % STEPS_BETWEEN_SPIKES == 100;
                    double value =
                            Math.rint(100 * (sound(sensor, deck) + 0.03 * noise.nextGaussian() + (spike ? 300 : 0)))
                                    / 100;
                    String tags = ",bridge=" + bridge.id() + ",sensor=" + sensor.id();
                    long millis = time.toEpochMilli();
                    csv.write("," + value);
                    lines.append("readings" + tags + " value=" + value + ",raw=" + value + ",descriptionVersion=1i "
                            + millis + "\n");
                    if (spike) {
                        lines.append(
                                "marks" + tags + ",fault=implausible untilMillis=" + millis + "i " + millis + "\n");
                    }
                }
                csv.write("\n");
                if (step % STEPS_A_REQUEST == 0 || step == steps()) {
                    influx.write(DATABASE, lines.toString());
                    lines.setLength(0);
                }
            }
        }
    }

    long soundReadings() {
        return (long) steps() * bridge.sensors().size() - ((steps() - 100) / STEPS_BETWEEN_SPIKES + 1);
    }

    private double sound(Sensor sensor, double deckC) {
        return sensor.measures() != Measures.DISPLACEMENT
                ? deckC
                : 0.012
                        * (deckC - 10)
                        * bridge.bearings().stream()
                                .filter(bearing -> bearing.id().equals(sensor.bearing()))
                                .mapToDouble(Bearing::expansionLengthM)
                                .sum();
    }
}
