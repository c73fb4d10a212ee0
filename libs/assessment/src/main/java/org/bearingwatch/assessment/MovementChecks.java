package org.bearingwatch.assessment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bearingwatch.assessment.Facts.Observation;
import org.bearingwatch.assessment.Facts.Visit;
import org.bearingwatch.model.Range;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.bridge.BearingType;
import org.bearingwatch.model.bridge.Measures;
import org.bearingwatch.model.diagnosis.Diagnosis;
import org.bearingwatch.model.diagnosis.Drift;
import org.bearingwatch.model.diagnosis.ModelState;
import org.bearingwatch.model.diagnosis.Projection;
import org.bearingwatch.model.diagnosis.ThermalFit;
import org.bearingwatch.model.inspection.BearingInspection;
import org.bearingwatch.model.report.Check;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.standards.Grade;
import org.bearingwatch.standards.Limit;
import org.bearingwatch.standards.limits.BearingLimits;
import org.bearingwatch.standards.limits.MovementLimits;

/** Whether a bearing has the travel that it needs: by the standard, as measured, and as projected. */
final class MovementChecks {
    /** For reading a scale by eye. What the bearing moves in the time around the reading comes on top. */
    private static final double HAND_TOLERANCE_MM = 3;

    private static final Text MORE_TRAVEL = new Text(
            "Have the bearing reset or its sliding plate lengthened.",
            "Lager nachstellen oder Gleitplatte verlängern lassen.");
    private static final Rule REQUIRED = Rule.named(
                    "movement.required", "Required travel", "Erforderlicher Verschiebeweg")
            .by("|v_req| ≤ |v_cap|", "mm")
            .orElse(MORE_TRAVEL);
    private static final Rule MEASURED = Rule.named(
                    "movement.measured", "Measured extremes", "Gemessene Extremstellungen")
            .by("|v| < |v_cap|", "mm")
            .orElse(
                    "It has reached the end of its travel: inspect it now, and decide on traffic.",
                    "Der Verschiebeweg war erschöpft: sofort prüfen und über den Verkehr entscheiden.");
    private static final Rule PROJECTED = Rule.named(
                    "movement.projected", "Position at the design temperatures", "Stellung bei Bemessungstemperatur")
            .by("|v_0 + b · (T_d − T_0) − v_cs| ≤ |v_cap|", "mm")
            .orElse(MORE_TRAVEL);
    private static final Rule DRIFT = Rule.named(
                    "movement.drift", "Drift until the next main inspection", "Drift bis zur nächsten Hauptprüfung")
            .from("Bearingwatch", Grade.C)
            .by("t_inspection ≤ t_left", "yr")
            .orElse(
                    "Find why the support moves, and reset the bearing in time.",
                    "Ursache der Bewegung klären und das Lager rechtzeitig nachstellen.");
    private static final Rule AGREEMENT = Rule.named(
                    "sensor.agreement", "Sensor against hand reading", "Sensor gegen Handablesung")
            .from("Bearingwatch", Grade.C)
            .by("|v_hand − v_sensor| ≤ Δv", "mm")
            .orElse(
                    "The sensor may have slipped: read the position again, then correct its offset.",
                    "Der Sensor ist möglicherweise verrutscht: Stellung erneut ablesen, dann Offset berichtigen.");
    private static final Missing NO_POSITION = Missing.data(
            "position",
            "sound readings or a position read by hand",
            "gültige Messwerte oder eine von Hand abgelesene Stellung");

    private final Facts facts;
    private final Bearing bearing;

    MovementChecks(Facts facts, Bearing bearing) {
        this.facts = facts;
        this.bearing = bearing;
    }

    List<Check> all() {
        List<Check> checks = new ArrayList<>();
        BearingLimits limits = facts.limits().bearing(bearing.id());
        if (bearing.type() != BearingType.FIXED) {
            checks.addAll(travel(limits.along(), Measures.DISPLACEMENT, BearingInspection::positionMm));
            checks.add(projected());
            facts.diagnosis(bearing).map(Diagnosis::drift).ifPresent(drift -> checks.add(drift(drift)));
        }
        if (limits.across() != null) {
            checks.addAll(
                    travel(limits.across(), Measures.TRANSVERSE_DISPLACEMENT, BearingInspection::transversePositionMm));
        }
        agreement().ifPresent(checks::add);
        return checks;
    }

    private List<Check> travel(MovementLimits limits, Measures measures, HandReading byHand) {
        boolean along = measures == Measures.DISPLACEMENT;
        Rule required = (along ? REQUIRED : across(REQUIRED)).from(limits.required());
        Rule measured = along ? MEASURED : across(MEASURED);
        Limit installed = limits.installed();
        if (installed == null) {
            Missing capacity = Missing.fields(along ? "bearings[].capacityMm" : "bearings[].transverseCapacityMm");
            return List.of(
                    required.lacking(bearing.id(), capacity),
                    measured.from(limits.required()).lacking(bearing.id(), capacity));
        }
        Stream<Observation> read = facts.visits(bearing).stream()
                .flatMap(visit -> Stream.ofNullable(byHand.of(visit.found()))
                        .map(value -> Observation.byHand(value, visit.inspection())));
        Optional<Outcome> extreme = Outcome.worst(Stream.concat(facts.extremes(measures, bearing), read)
                .map(seen -> against(
                        installed.range(),
                        "mm",
                        seen.value(),
                        Text.of("v = %s mm, %s", "v = %s mm, %s", seen.value(), seen.source())))
                .map(MovementChecks::failingAtTheEnd));
        return List.of(
                required.judge(bearing.id(), required(limits, installed.range())),
                measured.from(installed)
                        .judge(
                                bearing.id(),
                                extreme.filter(outcome -> outcome.utilisation() > 1 || !along || !isBlind()),
                                NO_POSITION));
    }

    /** What a sensor showed before it died is no pass for the time since, unless someone has been to look. */
    private boolean isBlind() {
        return facts.diagnosis(bearing)
                        .filter(found -> found.state() == ModelState.SENSOR_FAULT)
                        .isPresent()
                && facts.lastVisit(bearing, visit -> visit.found().positionMm() != null)
                        .isEmpty();
    }

    /** At the very end of its travel a bearing has failed, as it has for the monitor. */
    private static Outcome failingAtTheEnd(Outcome outcome) {
        return outcome.demand() == outcome.resistance()
                ? new Outcome(outcome.demand() * (1 + 1e-8), outcome.resistance(), outcome.working())
                : outcome;
    }

    private static Rule across(Rule rule) {
        Text title = Text.of("%s, across", "%s, quer", rule.title());
        return new Rule(
                rule.id() + "-across",
                title,
                rule.clause(),
                rule.grade(),
                rule.basis(),
                rule.formula(),
                rule.unit(),
                rule.action());
    }

    private static Outcome required(MovementLimits limits, Range capacity) {
        Range needed = limits.required().range();
        Range design =
                limits.design() == null ? new Range(0, 0) : limits.design().range();
        Text source = Text.of(
                "Design movement %s / %s mm; with reserve and minimum v_req = %s / %s mm",
                "Bemessungsbewegung %s / %s mm; mit Zuschlag und Mindestwert v_req = %s / %s mm",
                design.min(),
                design.max(),
                needed.min(),
                needed.max());
        return Outcome.worst(Stream.of(needed.min(), needed.max()).map(end -> against(capacity, "mm", end, source)))
                .orElseThrow();
    }

    /** Measured from zero, or from the middle of a range that does not include it. */
    static Outcome against(Range allowed, String unit, double value, Text... working) {
        double origin = allowed.min() < 0 && allowed.max() > 0 ? 0 : (allowed.min() + allowed.max()) / 2;
        double end = value < origin ? allowed.min() : allowed.max();
        Text limit = origin == 0
                ? Text.of("Limit on that side: %s %s", "Grenzwert auf dieser Seite: %s %s", Text.number(end, 4), unit)
                : Text.of(
                        "Limit on that side: %s %s; both taken from %s",
                        "Grenzwert auf dieser Seite: %s %s; beide ab %s gerechnet", Text.number(end, 4), unit, origin);
        return Outcome.of(Math.abs(value - origin), Math.abs(end - origin), limit)
                .after(List.of(working));
    }

    private Check projected() {
        Limit range = facts.limits().temperature().projectionFor(bearing.type());
        Rule rule = PROJECTED.from(range);
        Range capacity = bearing.capacityMm();
        if (capacity == null) {
            return rule.lacking(bearing.id(), Missing.fields("bearings[].capacityMm"));
        }
        Optional<Outcome> worst =
                Outcome.worst(Stream.concat(fromTheModel(capacity), fromAHandReading(capacity, range.range())));
        return rule.judge(
                bearing.id(),
                worst,
                Missing.data(
                        "projection",
                        "two weeks of readings of a bearing that moves, or a position read by hand with the structure's temperature",
                        "zwei Wochen Messwerte eines beweglichen Lagers oder eine abgelesene Stellung mit Bauwerkstemperatur"));
    }

    private Stream<Outcome> fromTheModel(Range capacity) {
        Diagnosis diagnosis = facts.diagnosis(bearing).orElse(null);
        ThermalFit fit = diagnosis == null ? null : diagnosis.fit();
        Projection projection = diagnosis == null ? null : diagnosis.projection();
        if (diagnosis == null || fit == null || projection == null || diagnosis.state() == ModelState.LEARNING) {
            return Stream.empty();
        }
        // A bearing that has been sticking will need its full travel once it is free.
        double slope = diagnosis.movesTooLittle() ? diagnosis.nominalSlopeMmPerK() : fit.slopeMmPerK();
        Text source = diagnosis.movesTooLittle()
                ? Text.of(
                        "Thermal model of %s, with b = α · L since it shows only %s mm/K",
                        "Temperaturmodell vom %s, mit b = α · L, da es nur %s mm/K zeigt",
                        facts.date(fit.asOf()),
                        fit.slopeMmPerK())
                : Text.of(
                        "Thermal model of %s, b = %s ± %s mm/K",
                        "Temperaturmodell vom %s, b = %s ± %s mm/K",
                        facts.date(fit.asOf()),
                        fit.slopeMmPerK(),
                        fit.slopeUncertaintyMmPerK());
        Range temperatures =
                new Range(projection.cold().temperatureC(), projection.hot().temperatureC());
        return line(
                capacity,
                source,
                fit.positionMm(),
                fit.temperatureC(),
                slope,
                temperatures,
                projection.creepToComeMm());
    }

    private Stream<Outcome> fromAHandReading(Range capacity, Range temperatures) {
        return facts
                .lastVisit(
                        bearing,
                        visit -> visit.found().positionMm() != null
                                && visit.inspection().structureTemperatureC() != null)
                .stream()
                .flatMap(visit -> {
                    double position = requireNonNull(visit.found().positionMm());
                    double temperature = requireNonNull(visit.inspection().structureTemperatureC());
                    double slope = facts.nominalSlope(bearing);
                    double atSetting = position + slope * (facts.bridge().settingTemperatureC() - temperature);
                    Text source = Text.of(
                            "Read by hand on %s, with b = α · L",
                            "Von Hand abgelesen am %s, mit b = α · L",
                            visit.inspection().date());
                    return line(
                            capacity,
                            source,
                            position,
                            temperature,
                            slope,
                            temperatures,
                            bearing.creepToComeMm(atSetting));
                });
    }

    private static Stream<Outcome> line(
            Range capacity,
            Text source,
            double position,
            double temperature,
            double slope,
            Range design,
            double creep) {
        return Stream.of(design.min(), design.max()).map(end -> {
            double shortening = end == design.min() ? creep : 0;
            double projected = position + slope * (end - temperature) - shortening;
            Text sum = Text.formula(
                    "v = %s + %s · (%s − (%s)) − %s = %s mm",
                    position, Text.number(slope, 3), end, temperature, shortening, projected);
            return against(capacity, "mm", projected, source, sum);
        });
    }

    private Check drift(Drift drift) {
        Double years = drift.yearsToCapacity();
        if (years == null) {
            return DRIFT.lacking(bearing.id(), Missing.fields("bearings[].capacityMm"));
        }
        return DRIFT.judge(
                bearing.id(),
                Outcome.of(
                        facts.bridge().inspections().mainEveryYears(),
                        years,
                        Text.of(
                                "At %s mm a year, the projected position reaches the end of travel in %s years",
                                "Bei %s mm im Jahr erreicht die hochgerechnete Stellung das Wegende in %s Jahren",
                                drift.mmPerYear(),
                                years)));
    }

    private Optional<Check> agreement() {
        if (facts.sensors(Measures.DISPLACEMENT, bearing).isEmpty()) {
            return Optional.empty();
        }
        return facts.lastVisit(bearing, visit -> visit.found().positionMm() != null)
                .map(visit -> AGREEMENT.judge(
                        bearing.id(),
                        Outcome.worst(facts.histories(Measures.DISPLACEMENT, bearing).stream()
                                .flatMap(history -> compare(visit, history))),
                        Missing.data(
                                "readings during the inspection",
                                "sound readings from the time of the inspection",
                                "gültige Messwerte zur Zeit der Prüfung")));
    }

    private static Stream<Outcome> compare(Visit visit, SensorHistory history) {
        double byHand = requireNonNull(visit.found().positionMm());
        return history.duringInspections().stream()
                .filter(during -> during.inspection().equals(visit.inspection().key()))
                .map(SensorHistory.DuringInspection::range)
                .map(range -> Outcome.of(
                        Math.max(0, Math.max(range.min() - byHand, byHand - range.max())),
                        HAND_TOLERANCE_MM,
                        Text.of(
                                "%s mm by hand on %s; sensor %s then showed %s to %s mm",
                                "%s mm von Hand am %s; Sensor %s zeigte dabei %s bis %s mm",
                                byHand,
                                visit.inspection().date(),
                                history.sensor(),
                                range.min(),
                                range.max())));
    }
}
