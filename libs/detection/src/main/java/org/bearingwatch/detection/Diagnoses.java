package org.bearingwatch.detection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.bridge.Measures;
import org.bearingwatch.model.diagnosis.Diagnosis;
import org.bearingwatch.model.diagnosis.ModelState;
import org.bearingwatch.model.diagnosis.Wear;
import org.jspecify.annotations.Nullable;

/** The thermal monitors and odometers of a bridge, and what they say about each bearing. */
final class Diagnoses {
    private final List<OfBearing> bearings = new ArrayList<>();
    private final List<ThermalMonitor> monitors = new ArrayList<>();

    private record OfBearing(
            Bearing bearing,
            double nominalSlope,
            List<ThermalMonitor> monitors,
            List<WearCheck> slide,
            List<WearCheck> seal) {}

    Diagnoses(Wiring wiring) {
        DeckTemperature temperature = DeckTemperature.of(wiring);
        Map<String, List<TwinComparison>> axes = new HashMap<>();
        for (Bearing bearing : wiring.bridge().bearings()) {
            List<Channel> displacements = wiring.measuring(Measures.DISPLACEMENT, bearing);
            List<ThermalMonitor> own = displacements.stream()
                    .filter(channel -> wiring.nominalSlope(bearing) > 0)
                    .map(channel -> new ThermalMonitor(wiring, channel, temperature))
                    .toList();
            boolean hasSeal = wiring.limits().bearing(bearing.id()).parts().sealPath() != null;
            bearings.add(new OfBearing(
                    bearing,
                    wiring.nominalSlope(bearing),
                    own,
                    wearChecks(wiring, displacements),
                    wearChecks(wiring, hasSeal ? wiring.measuring(Measures.ROTATION, bearing) : List.of())));
            monitors.addAll(own);
            own.forEach(monitor -> axes.computeIfAbsent(bearing.axis(), axis -> new ArrayList<>())
                    .add(monitor.twins()));
        }
        axes.values().forEach(axis -> Wiring.eachOther(axis, TwinComparison::add));
        if (temperature != null) {
            temperature.listen(() -> {
                long needed = temperature.hours().end();
                for (ThermalMonitor monitor : monitors) {
                    monitor.catchUp();
                    needed = Math.min(needed, monitor.judgedUpTo());
                }
                temperature.hours().dropBefore(needed - Window.HOURS);
            });
        }
    }

    private static List<WearCheck> wearChecks(Wiring wiring, List<Channel> channels) {
        return channels.stream().map(channel -> new WearCheck(wiring, channel)).toList();
    }

    void reconsider() {
        monitors.forEach(ThermalMonitor::reconsider);
    }

    List<Diagnosis> all() {
        return bearings.stream().map(Diagnoses::diagnose).toList();
    }

    /** Of several sensors on one bearing, a sound one speaks for it. */
    private static Diagnosis diagnose(OfBearing parts) {
        Wear slide = longest(parts.slide());
        Wear seal = longest(parts.seal());
        return parts.monitors().stream()
                .min(Comparator.comparing(monitor -> monitor.modelState() == ModelState.SENSOR_FAULT))
                .map(monitor -> monitor.diagnosis(slide, seal))
                .orElseGet(() -> new Diagnosis(
                        parts.bearing().id(),
                        ModelState.NOT_MODELLED,
                        null,
                        null,
                        List.of(),
                        parts.nominalSlope(),
                        null,
                        null,
                        0,
                        null,
                        slide,
                        seal));
    }

    private static @Nullable Wear longest(List<WearCheck> checks) {
        return checks.stream()
                .filter(WearCheck::hasReadings)
                .map(WearCheck::wear)
                .max(Comparator.comparingDouble(Wear::pathM))
                .orElse(null);
    }
}
