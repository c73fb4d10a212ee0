package org.bearingwatch.assessment;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bearingwatch.model.Range;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.bridge.BearingType;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Measures;
import org.bearingwatch.model.bridge.Sensor;
import org.bearingwatch.model.diagnosis.Diagnosis;
import org.bearingwatch.model.diagnosis.ModelState;
import org.bearingwatch.model.inspection.BearingInspection;
import org.bearingwatch.model.inspection.Inspection;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.structure.BearingDesign;
import org.bearingwatch.standards.din1072.Din1072;
import org.bearingwatch.standards.limits.BridgeLimits;
import org.jspecify.annotations.Nullable;

/** A description and its evidence, with the questions that checks ask of them. */
final class Facts {
    private final Bridge bridge;
    private final BridgeLimits limits;
    private final Evidence evidence;
    private final List<Inspection> inspections;
    private final Map<String, SensorHistory> histories;

    /** What an inspection found at one bearing. */
    record Visit(Inspection inspection, BearingInspection found) {}

    Facts(Bridge bridge, Evidence evidence) {
        this.bridge = bridge;
        this.limits = BridgeLimits.of(bridge);
        this.evidence = evidence;
        this.inspections = evidence.inspections().stream()
                .sorted(Comparator.comparing(Inspection::key))
                .toList();
        this.histories =
                evidence.sensors().stream().collect(Collectors.toMap(SensorHistory::sensor, history -> history));
    }

    Bridge bridge() {
        return bridge;
    }

    BridgeLimits limits() {
        return limits;
    }

    ZoneId zone() {
        return bridge.zone();
    }

    Text date(Instant time) {
        return Text.date(time.atZone(zone()).toLocalDate());
    }

    static BearingDesign design(Bearing bearing) {
        return requireNonNullElse(bearing.design(), BearingDesign.UNKNOWN);
    }

    /** Those that carry load. */
    List<Bearing> supporting() {
        return bridge.bearings().stream()
                .filter(bearing -> bearing.type() != BearingType.JOINT)
                .toList();
    }

    /** α · L in mm/K. */
    double nominalSlope(Bearing bearing) {
        return Din1072.movementPerKelvin(bridge.deck(), bearing.expansionLengthM());
    }

    /** Oldest first. */
    List<Inspection> inspections() {
        return inspections;
    }

    List<Visit> visits(Bearing bearing) {
        return inspections.stream()
                .flatMap(inspection -> inspection.bearings().stream()
                        .filter(found -> found.id().equals(bearing.id()))
                        .map(found -> new Visit(inspection, found)))
                .toList();
    }

    Optional<Visit> lastVisit(Bearing bearing, Predicate<Visit> tells) {
        return visits(bearing).stream().filter(tells).reduce((earlier, later) -> later);
    }

    int lostAnchors(Bearing bearing) {
        return lastVisit(bearing, visit -> true)
                .map(visit -> visit.found().lostAnchors())
                .orElse(0);
    }

    boolean isSeized(Bearing bearing) {
        return bearing.type() != BearingType.FIXED
                && (diagnosis(bearing)
                                .filter(found -> found.state() == ModelState.SEIZED)
                                .isPresent()
                        || lastVisit(bearing, visit -> true)
                                .filter(visit -> visit.found().seized())
                                .isPresent());
    }

    Optional<Diagnosis> diagnosis(Bearing bearing) {
        return evidence.diagnoses().stream()
                .filter(found -> found.bearing().equals(bearing.id()))
                .findFirst();
    }

    /** In order of time. */
    List<Finding> findings() {
        return evidence.findings().stream()
                .sorted(Comparator.comparing(Finding::raisedAt).thenComparing(Finding::id))
                .toList();
    }

    /** Top minus bottom: the design values, or what was measured beyond them. */
    Range gradient() {
        return findings().stream()
                .filter(finding -> finding.kind() == AlertKind.TEMPERATURE_GRADIENT)
                .map(finding -> new Range(finding.value(), finding.value()))
                .reduce(limits().temperature().gradient().range(), Range::union);
    }

    /** @param bearing null for any sensor of the bridge */
    List<Sensor> sensors(Measures measures, @Nullable Bearing bearing) {
        return bridge.sensors().stream()
                .filter(sensor -> sensor.measures() == measures
                        && (bearing == null || bearing.id().equals(sensor.bearing())))
                .toList();
    }

    Optional<SensorHistory> history(Sensor sensor) {
        return Optional.ofNullable(histories.get(sensor.id()));
    }

    List<SensorHistory> histories(Measures measures, @Nullable Bearing bearing) {
        return sensors(measures, bearing).stream()
                .flatMap(sensor -> history(sensor).stream())
                .toList();
    }

    /** The least and the greatest of each sensor. */
    Stream<Observation> extremes(Measures measures, @Nullable Bearing bearing) {
        return histories(measures, bearing).stream()
                .flatMap(history -> Stream.of(history.min(), history.max())
                        .map(sample -> new Observation(
                                sample.value(),
                                Text.of("sensor %s on %s", "Sensor %s am %s", history.sensor(), date(sample.time())))));
    }

    /** A value and where it comes from. */
    record Observation(double value, Text source) {
        static Observation byHand(double value, Inspection inspection) {
            return new Observation(value, Text.of("read by hand on %s", "von Hand abgelesen am %s", inspection.date()));
        }
    }
}
