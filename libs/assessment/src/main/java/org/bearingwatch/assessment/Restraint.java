package org.bearingwatch.assessment;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.bearingwatch.model.Range;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.bridge.BearingType;
import org.bearingwatch.model.bridge.Measures;
import org.bearingwatch.model.diagnosis.Diagnosis;
import org.bearingwatch.model.diagnosis.ThermalFit;
import org.bearingwatch.model.history.Envelope;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.structure.Support;
import org.jspecify.annotations.Nullable;

/**
 * What the seized bearings of one axis force on their pier and on the fixed bearings: the deck's movement, bent out of
 * the two piers.
 *
 * @param forceKN null without the pier's stiffness
 */
record Restraint(
        String axis, List<Bearing> seized, @Nullable Double forceKN, List<Text> working) {

    static List<Restraint> all(Facts facts) {
        Map<String, List<Bearing>> byAxis = facts.supporting().stream()
                .filter(facts::isSeized)
                .collect(Collectors.groupingBy(Bearing::axis, LinkedHashMap::new, Collectors.toList()));
        return byAxis.entrySet().stream()
                .map(axis -> of(facts, axis.getKey(), axis.getValue()))
                .toList();
    }

    private static Restraint of(Facts facts, String axis, List<Bearing> seized) {
        Optional<Double> pier = stiffness(facts, axis);
        if (pier.isEmpty()) {
            return new Restraint(axis, seized, null, List.of());
        }
        Optional<Double> fixedPier = facts.supporting().stream()
                .filter(bearing -> bearing.type() == BearingType.FIXED)
                .findFirst()
                .flatMap(bearing -> stiffness(facts, bearing.axis()));
        double stiffness =
                1 / (1 / pier.get() + fixedPier.map(kNPerMm -> 1 / kNPerMm).orElse(0.0));
        Text springs = fixedPier
                .map(other -> Text.formula("k = 1 / (1 / %s + 1 / %s) = %s kN/mm", pier.get(), other, stiffness))
                .orElseGet(() -> Text.of(
                        "k = %s kN/mm, with a rigid fixed point", "k = %s kN/mm, bei starrem Festpunkt", stiffness));
        Prevented worst = seized.stream()
                .map(bearing -> prevented(facts, bearing))
                .max(Comparator.comparingDouble(Prevented::mm))
                .orElseThrow();
        double force = stiffness * worst.mm();
        return new Restraint(
                axis,
                seized,
                force,
                List.of(
                        Text.of("Axis %s is seized. %s", "Achse %s ist blockiert. %s", axis, worst.working()),
                        springs,
                        Text.formula("Z = k · Δv = %s · %s = %s kN", stiffness, worst.mm(), Text.number(force, 1))));
    }

    private static Optional<Double> stiffness(Facts facts, String axis) {
        return Optional.ofNullable(facts.bridge().structure()).stream()
                .flatMap(structure -> structure.supports().stream())
                .filter(support -> support.axis().equals(axis))
                .findFirst()
                .map(Support::stiffnessKNPerMm);
    }

    private record Prevented(double mm, Text working) {}

    /** From where it stands to where it would stand at the far end of the service range. */
    private static Prevented prevented(Facts facts, Bearing bearing) {
        Range service = facts.limits().temperature().service().range();
        double slope = facts.nominalSlope(bearing);
        Optional<Double> position = facts.histories(Measures.DISPLACEMENT, bearing).stream()
                .flatMap(history -> history.series().items().stream())
                .max(Comparator.comparing(Envelope.Bucket::time))
                .map(Envelope.Bucket::mean)
                .or(() -> facts.lastVisit(bearing, visit -> visit.found().positionMm() != null)
                        .map(visit -> visit.found().positionMm()));
        if (position.isEmpty()) {
            return new Prevented(
                    slope * service.span(),
                    Text.of(
                            "Its position is not known, so Δv = %s mm/K · %s K = %s mm",
                            "Die Stellung ist unbekannt, daher Δv = %s mm/K · %s K = %s mm",
                            slope,
                            service.span(),
                            slope * service.span()));
        }
        // Its own line allows for presetting and for creep so far; α · L from the setting temperature does not.
        Optional<ThermalFit> line = facts.diagnosis(bearing)
                .filter(found -> found.projection() != null)
                .map(Diagnosis::fit);
        DoubleUnaryOperator free = celsius -> line.map(fit -> fit.positionAt(celsius))
                .orElse(slope * (celsius - facts.bridge().settingTemperatureC()));
        double cold = free.applyAsDouble(service.min());
        double hot = free.applyAsDouble(service.max());
        double mm = Math.max(position.get() - cold, hot - position.get());
        return new Prevented(
                mm,
                Text.of(
                        "%s stands at %s mm and would move between %s mm at %s °C and %s mm at %s °C: Δv = %s mm",
                        "%s steht bei %s mm und würde sich zwischen %s mm bei %s °C und %s mm bei %s °C bewegen: Δv = %s mm",
                        bearing.id(),
                        position.get(),
                        cold,
                        service.min(),
                        hot,
                        service.max(),
                        mm));
    }
}
