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
import org.bearingwatch.formats.bridge.BridgeFile;
import org.bearingwatch.formats.bridge.BridgeFileException;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Sensor;
import org.bearingwatch.model.reading.Reading;
import org.bearingwatch.standards.din1072.Din1072;

/** A bridge file, and what its sensors would read under simulated weather. */
final class SimulatedBridge {
    private static final long LAG_MS = 45 * 60_000;

    private final Bridge bridge;
    private final Weather weather;
    private final Map<String, Fault> faults = new HashMap<>();

    /** Changes what a healthy sensor would read. NaN is no reading. */
    interface Fault {
        double apply(long time, LongToDoubleFunction healthy);
    }

    SimulatedBridge(String resource, int seed) {
        try (InputStream file = requireNonNull(SimulatedBridge.class.getResourceAsStream(resource), resource)) {
            this.bridge = BridgeFile.parse(resource, file.readAllBytes());
        } catch (IOException | BridgeFileException e) {
            throw new IllegalStateException(e);
        }
        this.weather = new Weather(seed);
    }

    Bridge bridge() {
        return bridge;
    }

    SimulatedBridge with(String sensor, Fault fault) {
        faults.put(bridge.sensor(sensor).orElseThrow().id(), fault);
        return this;
    }

    List<Reading> readingsAt(long time) {
        List<Reading> readings = new ArrayList<>();
        for (Sensor sensor : bridge.sensors()) {
            Fault fault = faults.get(sensor.id());
            double value = fault == null ? healthy(sensor, time) : fault.apply(time, at -> healthy(sensor, at));
            if (!Double.isNaN(value)) {
                double noise = new SplittableRandom(time * 31 + sensor.id().hashCode()).nextDouble(-0.05, 0.05);
                readings.add(new Reading(
                        bridge.id(), sensor.id(), Instant.ofEpochMilli(time), Math.rint((value + noise) * 100) / 100));
            }
        }
        return readings;
    }

    LongToDoubleFunction healthy(String sensor) {
        Sensor found = bridge.sensor(sensor).orElseThrow();
        return time -> healthy(found, time);
    }

    private double healthy(Sensor sensor, long time) {
        double deck = weather.deck(bridge.deck(), time);
        return switch (sensor.measures()) {
            case DISPLACEMENT -> thermal(bearingOf(sensor).expansionLengthM(), time);
            case TRANSVERSE_DISPLACEMENT ->
                thermal(requireNonNullElse(bearingOf(sensor).transverseExpansionLengthM(), 0.0), time);
            case TOP_TEMPERATURE -> deck + 4 * weather.sun(time);
            case BOTTOM_TEMPERATURE -> deck - 2 * weather.sun(time);
            default -> deck;
        };
    }

    private double thermal(double lengthM, long time) {
        double change = weather.deck(bridge.deck(), time - LAG_MS) - bridge.settingTemperatureC();
        return Din1072.expansionCoefficient(bridge.deck()) * lengthM * 1000 * change;
    }

    private Bearing bearingOf(Sensor sensor) {
        return bridge.bearing(requireNonNull(sensor.bearing())).orElseThrow();
    }
}
