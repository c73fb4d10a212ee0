package org.bearingwatch.detection;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bearingwatch.model.Json;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever a logger sends, the monitor goes on, says only finite things, and can be stored. */
class RoughDataTest {
    private static final String BRIDGE = """
            id: b
            standard: din1072-1985
            deck: concrete
            bearings:
              - {id: B1, axis: A, type: pot, expansionLengthM: %s, diameterMm: 500, creepAndShrinkageMm: 5, capacityMm: {min: -60, max: 60}}
              - {id: B2, axis: A, type: elastomeric, expansionLengthM: 80, elastomerThicknessMm: 40, capacityMm: {min: 5, max: 30}}
            sensors:
              - {id: d1, measures: displacement, bearing: B1, scale: %s}
              - {id: d2, measures: displacement, bearing: B2}
              - {id: y, measures: transverse-displacement, bearing: B2}
              - {id: r, measures: rotation, bearing: B1, scale: 0.001}
              - {id: t1, measures: top-temperature, offset: %s}
              - {id: t2, measures: bottom-temperature}
              - {id: t3, measures: bottom-temperature}
            """;

    private static String anyBridge(Random random) {
        return BRIDGE.formatted(
                List.of(0, 0.01, 60, 2000).get(random.nextInt(4)), random.nextInt(3) == 0 ? -1 : 1, random.nextInt(2));
    }

    private static DoubleUnaryOperator anyBehaviour(Random random, boolean temperature) {
        DoubleUnaryOperator well = temperature ? Scenario::temperature : Scenario::free;
        double size = Math.pow(10, random.nextInt(12) - 1);
        return switch (random.nextInt(12)) {
            case 0 -> day -> Double.NaN;
            case 1 -> day -> 7;
            case 2 -> day -> size * random.nextGaussian();
            case 3 -> day -> random.nextInt(3) == 0 ? Double.NaN : well.applyAsDouble(day);
            case 4 -> day -> day % 1.5 < 0.7 ? Double.NaN : well.applyAsDouble(day);
            case 5 -> day -> well.applyAsDouble(day) + size;
            case 6 -> day -> 0.01 * random.nextGaussian();
            default -> well;
        };
    }

    static IntStream seeds() {
        return IntStream.range(0, 20);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void nothingStopsTheMonitor(int seed) throws IOException {
        Random random = new Random(seed * 7919L);
        Timeline timeline = new Timeline(anyBridge(random));
        long step = List.of(20L, 60L, 70L, 360L, 1440L).get(random.nextInt(5));
        long minute = 0;
        for (int spell = 0; spell < 12; spell++) {
            Map<String, DoubleUnaryOperator> sensors = new LinkedHashMap<>();
            Stream.of("d1", "d2", "y", "r", "t1", "t2", "t3")
                    .forEach(id -> sensors.put(id, anyBehaviour(random, id.startsWith("t"))));
            for (long end = minute + 1440L * (1 + random.nextInt(30)); minute < end; minute += step) {
                for (Map.Entry<String, DoubleUnaryOperator> sensor : sensors.entrySet()) {
                    double value = sensor.getValue().applyAsDouble(minute / 1440.0);
                    if (!Double.isNaN(value)) {
                        timeline.send(sensor.getKey(), minute, value);
                    }
                }
            }
            minute += 1440L * List.of(0, 0, 0, 0, -5, 20, 400).get(random.nextInt(7));
            if (random.nextInt(4) == 0) {
                timeline.describe(anyBridge(random));
            }
            String said = Json.mapper()
                    .writeValueAsString(List.of(timeline.clockAt(minute).findings, timeline.monitor.diagnosis()));
            assertThat(said).doesNotContain("NaN", "Infinity");
            assertThat(timeline.findings.values())
                    .allMatch(
                            finding -> finding.isOpen() || !finding.clearedAt().isBefore(finding.raisedAt()));
            timeline.restart();
        }
    }
}
