package org.bearingwatch.cli.demo;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.LongToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.bearingwatch.formats.bridge.BridgeFile;
import org.bearingwatch.formats.document.DocumentException;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Measures;
import org.bearingwatch.model.bridge.Sensor;
import org.bearingwatch.model.reading.Reading;

/** A bridge file, and what its sensors would read under simulated weather. */
final class SimulatedBridge {
    private static final Fault NONE = (time, value) -> value;

    private final Bridge bridge;
    private final Weather weather;
    private final Map<String, LongToDoubleFunction> healthy = new HashMap<>();
    private final Map<String, Fault> faults = new HashMap<>();
    private final Map<String, Fault> sensorFaults = new HashMap<>();

    /** Changes a healthy value. NaN is no reading. */
    interface Fault {
        double apply(long time, double value);
    }

    SimulatedBridge(String resource, int seed) {
        try (InputStream file = requireNonNull(SimulatedBridge.class.getResourceAsStream(resource), resource)) {
            this.bridge = BridgeFile.parse(resource, file.readAllBytes());
        } catch (IOException | DocumentException e) {
            throw new IllegalStateException(e);
        }
        this.weather = new Weather(seed);
        bridge.sensors().forEach(sensor -> healthy.put(sensor.id(), model(sensor)));
    }

    Bridge bridge() {
        return bridge;
    }

    /** Changes what the sensor measures; its noise comes on top. */
    SimulatedBridge with(String sensor, Fault fault) {
        faults.put(bridge.sensor(sensor).orElseThrow().id(), fault);
        return this;
    }

    /** Changes what the sensor sends, noise and all. */
    SimulatedBridge withSensorFault(String sensor, Fault fault) {
        sensorFaults.put(bridge.sensor(sensor).orElseThrow().id(), fault);
        return this;
    }

    List<Reading> readingsAt(long time) {
        List<Reading> readings = new ArrayList<>();
        for (Sensor sensor : bridge.sensors()) {
            String id = sensor.id();
            double stepsPerUnit = stepsPerUnit(sensor.measures());
            double noise =
                    5 * new SplittableRandom(time * 31 + id.hashCode() + weather.seed()).nextGaussian() / stepsPerUnit;
            double actual =
                    faults.getOrDefault(id, NONE).apply(time, healthy(id).applyAsDouble(time));
            double value = sensorFaults.getOrDefault(id, NONE).apply(time, actual + noise);
            if (!Double.isNaN(value)) {
                readings.add(new Reading(
                        bridge.id(), id, Instant.ofEpochMilli(time), Math.rint(value * stepsPerUnit) / stepsPerUnit));
            }
        }
        return readings;
    }

    /** The logger's resolution. Noise is five steps of it. */
    private static double stepsPerUnit(Measures measures) {
        return switch (measures) {
            case ROTATION -> 200_000;
            case SLIDING_GAP -> 1_000;
            default -> 100;
        };
    }

    LongToDoubleFunction healthy(String sensor) {
        return requireNonNull(healthy.get(sensor), sensor);
    }

    private LongToDoubleFunction model(Sensor sensor) {
        LongToDoubleFunction deck = time -> weather.deck(bridge.deck(), time);
        return switch (sensor.measures()) {
            case DISPLACEMENT -> movement(sensor, Bearing::expansionLengthM);
            case TRANSVERSE_DISPLACEMENT ->
                movement(sensor, bearing -> requireNonNullElse(bearing.transverseExpansionLengthM(), 0.0));
            case ROTATION -> time -> 0.002 + 0.0012 * weather.sun(time);
            case SLIDING_GAP -> time -> 2.2 + 0.001 * deck.applyAsDouble(time);
            case TOP_TEMPERATURE -> time -> deck.applyAsDouble(time) + 4 * weather.sun(time);
            case BOTTOM_TEMPERATURE -> time -> deck.applyAsDouble(time) - 2 * weather.sun(time);
            case AIR_TEMPERATURE -> weather::air;
            // One point of a deck feels the sun more than the whole does.
            default -> time -> deck.applyAsDouble(time) + 0.8 * weather.sun(time);
        };
    }

    private LongToDoubleFunction movement(Sensor sensor, ToDoubleFunction<Bearing> lengthM) {
        Bearing bearing = bridge.bearing(requireNonNull(sensor.bearing())).orElseThrow();
        return new Movement(bridge, bearing, lengthM.applyAsDouble(bearing), weather)::at;
    }
}
