package org.bearingwatch.cli;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.bridge.BearingType;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Measures;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.standards.limits.BridgeLimits;
import org.bearingwatch.standards.limits.PartLimits;

/**
 * Checks that cannot run because the bridge file lacks something. It is no mistake, but silence would pass for "OK".
 *
 * @param lacks a field or a kind of sensor
 * @param checks what goes unchecked, in words
 * @param sentence all of it, for a page
 */
public record Unchecked(
        String lacks,
        String checks,
        List<String> bearings,
        @JsonIgnore Text sentence) {
    public static List<Unchecked> of(Bridge bridge) {
        return new Finder(bridge).find();
    }

    public static void print(List<Unchecked> all, Terminal out) {
        if (!all.isEmpty()) {
            out.heading("Not checked");
            all.forEach(each -> out.line(
                    "  %s: %s, for want of %s".formatted(InputNotes.listed(each.bearings), each.checks, each.lacks)));
        }
    }

    private static final class Finder {
        private final Bridge bridge;
        private final BridgeLimits limits;
        private final Map<String, Set<Measures>> measured = new HashMap<>();
        private final List<Unchecked> found = new ArrayList<>();

        Finder(Bridge bridge) {
            this.bridge = bridge;
            this.limits = BridgeLimits.of(bridge);
            bridge.sensors().stream()
                    .filter(sensor -> sensor.measures().needsBearing())
                    .forEach(sensor -> measured.computeIfAbsent(
                                    requireNonNull(sensor.bearing()), id -> EnumSet.noneOf(Measures.class))
                            .add(sensor.measures()));
        }

        List<Unchecked> find() {
            boolean hasTemperature = bridge.sensors().stream()
                    .anyMatch(sensor -> !sensor.measures().needsBearing());
            note(
                    new Text("a displacement sensor", "ein Wegsensor"),
                    new Text("all movement along the deck", "alle Längsbewegungen"),
                    bearing -> moves(bearing) && !has(bearing, Measures.DISPLACEMENT));
            note(
                    new Text("a deck or air temperature sensor", "ein Sensor für die Bauwerks- oder Lufttemperatur"),
                    new Text("seizure, shift, drift and projected movement", "Blockade, Sprung, Drift und Prognose"),
                    bearing -> !hasTemperature && moves(bearing) && has(bearing, Measures.DISPLACEMENT));
            note(
                    Text.same("capacityMm"),
                    new Text(
                            "capacity, now and at the design temperatures",
                            "Verschiebeweg, jetzt und bei den Bemessungstemperaturen"),
                    bearing -> moves(bearing) && bearing.capacityMm() == null);
            note(
                    Text.same("transverseCapacityMm"),
                    new Text("capacity across the deck", "Verschiebeweg in Querrichtung"),
                    bearing ->
                            has(bearing, Measures.TRANSVERSE_DISPLACEMENT) && bearing.transverseCapacityMm() == null);
            note(
                    Text.same("elastomerThicknessMm"),
                    new Text("shear", "Schubverformung"),
                    bearing -> bearing.type() == BearingType.ELASTOMERIC && bearing.elastomerThicknessMm() == null);
            note(
                    Text.same("rotationCapacityRad"),
                    new Text("rotation", "Verdrehung"),
                    bearing -> has(bearing, Measures.ROTATION) && parts(bearing).rotationCapacity() == null);
            note(
                    Text.same("diameterMm"),
                    new Text("wear of the seal", "Verschleiß der Dichtung"),
                    bearing -> has(bearing, Measures.ROTATION)
                            && (bearing.type() == BearingType.POT || bearing.potSeal() != null)
                            && parts(bearing).sealPath() == null);
            note(
                    new Text("slidingMaterial or potSeal", "slidingMaterial oder potSeal"),
                    new Text("the bearing's temperature", "Lagertemperatur"),
                    bearing -> has(bearing, Measures.BEARING_TEMPERATURE)
                            && parts(bearing).materialTemperature() == null);
            return found;
        }

        private void note(Text lacks, Text checks, Predicate<Bearing> applies) {
            List<String> ids =
                    bridge.bearings().stream().filter(applies).map(Bearing::id).toList();
            if (!ids.isEmpty()) {
                found.add(new Unchecked(
                        lacks.en(),
                        checks.en(),
                        ids,
                        Text.of(
                                "Not checked at %s, for want of %s: %s.",
                                "Nicht geprüft an %s, da %s fehlt: %s.", InputNotes.listed(ids), lacks, checks)));
            }
        }

        private static boolean moves(Bearing bearing) {
            return bearing.type() != BearingType.FIXED;
        }

        private boolean has(Bearing bearing, Measures measures) {
            return measured.getOrDefault(bearing.id(), Set.of()).contains(measures);
        }

        private PartLimits parts(Bearing bearing) {
            return limits.bearing(bearing.id()).parts();
        }
    }
}
