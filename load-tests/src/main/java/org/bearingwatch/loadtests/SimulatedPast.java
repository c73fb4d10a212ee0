package org.bearingwatch.loadtests;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Measures;
import org.bearingwatch.model.bridge.Sensor;
import org.bearingwatch.testkit.TestInflux;

/** Years of simulated readings of a healthy bridge, with a spike on one sensor every few days. */
public record SimulatedPast(Bridge bridge, int years, int stepsADay) {
    private static final String DATABASE = "bearingwatch";
    private static final Instant END = Instant.parse("2025-01-01T00:00:00Z");
    private static final String SPIKY_SENSOR = "A1-x";
    private static final int STEPS_BETWEEN_SPIKES = 525;
    private static final int CHARACTERS_A_REQUEST = 500_000;

    private interface Sink {
        void take(Instant time, Sensor sensor, double value, boolean spike) throws IOException, InterruptedException;
    }

    /** Writes the bridge file into the folder. */
    public static Path bridgeFile(Path folder) throws IOException {
        try (InputStream in = SimulatedPast.class.getResourceAsStream("bridge.yaml")) {
            return Files.write(folder.resolve("bridge.yaml"), in.readAllBytes());
        }
    }

    private int steps() {
        return years * 365 * stepsADay;
    }

    public long readings() {
        return (long) steps() * bridge.sensors().size();
    }

    public long soundReadings() {
        return readings() - ((steps() - 100) / STEPS_BETWEEN_SPIKES + 1);
    }

    /** In the stored format of {@code docs/history.md}. */
    public void write(TestInflux influx) throws IOException, InterruptedException {
        StringBuilder lines = new StringBuilder();
        simulate((time, sensor, value, spike) -> {
            String tags = ",bridge=" + bridge.id() + ",sensor=" + sensor.id();
            long millis = time.toEpochMilli();
            lines.append("readings" + tags + " value=" + value + ",raw=" + value + ",descriptionVersion=1i " + millis
                    + "\n");
            if (spike) {
                lines.append("marks" + tags + ",fault=implausible untilMillis=" + millis + "i " + millis + "\n");
            }
            if (lines.length() > CHARACTERS_A_REQUEST) {
                influx.write(DATABASE, lines.toString());
                lines.setLength(0);
            }
        });
        if (!lines.isEmpty()) {
            influx.write(DATABASE, lines.toString());
        }
    }

    public void writeWide(Path table) throws IOException, InterruptedException {
        String first = bridge.sensors().get(0).id();
        try (Writer csv = Files.newBufferedWriter(table)) {
            csv.write(bridge.sensors().stream().map(Sensor::id).collect(Collectors.joining(",", "time,", "")));
            simulate((time, sensor, value, spike) ->
                    csv.write((sensor.id().equals(first) ? "\n" + time : "") + "," + value));
            csv.write("\n");
        }
    }

    public void writeLong(Path table) throws IOException, InterruptedException {
        try (Writer csv = Files.newBufferedWriter(table)) {
            csv.write("time,sensor,value\n");
            simulate((time, sensor, value, spike) -> csv.write(time + "," + sensor.id() + "," + value + "\n"));
        }
    }

    private void simulate(Sink sink) throws IOException, InterruptedException {
        Random noise = new Random(1);
        List<Sensor> sensors = bridge.sensors();
        double[] lengths = sensors.stream()
                .mapToDouble(sensor -> bridge.bearing(requireNonNullElse(sensor.bearing(), ""))
                        .map(Bearing::expansionLengthM)
                        .orElse(0.0))
                .toArray();
        for (int step = 1; step <= steps(); step++) {
            Instant time = END.minusSeconds(86_400L / stepsADay * (steps() - step));
            double day = (double) step / stepsADay;
            double deck = 11 - 12 * Math.cos(2 * Math.PI * day / 365) - 4 * Math.cos(2 * Math.PI * day);
            for (int index = 0; index < sensors.size(); index++) {
                Sensor sensor = sensors.get(index);
                boolean spike = sensor.id().equals(SPIKY_SENSOR) && step % STEPS_BETWEEN_SPIKES == 100;
                double sound = sensor.measures() == Measures.DISPLACEMENT ? 0.012 * (deck - 10) * lengths[index] : deck;
                sink.take(
                        time,
                        sensor,
                        Math.rint(100 * (sound + 0.03 * noise.nextGaussian() + (spike ? 300 : 0))) / 100,
                        spike);
            }
        }
    }
}
