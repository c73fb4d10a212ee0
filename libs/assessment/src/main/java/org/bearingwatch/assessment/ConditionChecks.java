package org.bearingwatch.assessment;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bearingwatch.assessment.Facts.Observation;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.bridge.BearingType;
import org.bearingwatch.model.bridge.Measures;
import org.bearingwatch.model.diagnosis.ModelState;
import org.bearingwatch.model.diagnosis.Wear;
import org.bearingwatch.model.inspection.BearingInspection;
import org.bearingwatch.model.inspection.Damage;
import org.bearingwatch.model.report.Check;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.standards.Grade;
import org.bearingwatch.standards.Limit;
import org.bearingwatch.standards.limits.PartLimits;
import org.jspecify.annotations.Nullable;

/** Temperatures, wear, gaps, rotation and what inspections have found. */
final class ConditionChecks {
    private static final int WORST_ACCEPTED_RATING = 2;

    /** EN 1337-1 §5.5. */
    static final double LEAST_ROTATION_RAD = 0.003;

    private static final Rule DECK_TEMPERATURE = Rule.named(
                    "temperature.range", "Deck temperature", "Bauwerkstemperatur")
            .by("T_min,d ≤ T ≤ T_max,d", "°C")
            .orElse(
                    "Size the bearings again for the measured temperatures.",
                    "Lager für die gemessenen Temperaturen neu nachweisen.");
    private static final Rule MATERIAL = Rule.named(
                    "temperature.material", "Temperature of the materials", "Werkstofftemperatur")
            .by("T_min ≤ T ≤ T_max", "°C")
            .orElse(
                    "Have the maker judge the bearing, and inspect its pad.",
                    "Lager vom Hersteller beurteilen lassen und das Gleit- oder Elastomerteil prüfen.");
    private static final Rule SLIDE = Rule.named("wear.slide", "Slide path", "Gleitweg")
            .by("s ≤ s_test", "m")
            .orElse(
                    "Measure the sliding gap every year, and plan a new pad.",
                    "Gleitspalt jährlich messen und Austausch der Gleitscheibe planen.");
    private static final Rule SEAL = Rule.named("wear.seal", "Path of the pot's seal", "Gleitweg der Topfdichtung")
            .by("Σ Δα · D / 2 ≤ s_allowed", "m")
            .orElse(
                    "Look for escaping elastomer, and plan a new seal.",
                    "Auf austretendes Elastomer prüfen und Austausch der Dichtung planen.");
    private static final Rule SLIDING_GAP = Rule.named("gap.sliding", "Sliding gap", "Gleitspalt")
            .by("h_min ≤ h", "mm")
            .orElse(
                    "Plan a new pad; below 0.2 mm, act now.",
                    "Austausch der Gleitscheibe planen; unter 0,2 mm sofort handeln.");
    private static final Rule TILTING_GAP = Rule.named("gap.tilting", "Tilting gap", "Kippspalt")
            .by("h_min ≤ h", "mm")
            .orElse(
                    "Find why it tilts, and have the bearing levelled.",
                    "Ursache der Verdrehung klären und das Lager ausrichten lassen.");
    private static final Rule ROTATION = Rule.named("rotation.capacity", "Rotation", "Verdrehung")
            .by("α ≤ α_cap", "rad")
            .orElse(TILTING_GAP.action());
    static final Rule DAMAGE = Rule.named("damage.rating", "Damage", "Schäden")
            .from("DIN 1076", Grade.C)
            .by("max(S, V, D) ≤ 2", "")
            .orElse(
                    "Repair the damage at short notice; at 4, restrict traffic until then.",
                    "Schaden kurzfristig beheben; bei 4 bis dahin den Verkehr einschränken.");
    private static final Rule ANCHORS = Rule.named("damage.anchors", "Lost anchors", "Ausgefallene Verankerungen")
            .from("DIN 1076", Grade.C)
            .by("n_lost = 0", "")
            .orElse(
                    "Replace them, or describe the bearing's connections so that those left can be checked.",
                    "Ersetzen, oder die Lagerfugen beschreiben, damit die verbliebenen nachgewiesen werden können.");
    private static final Missing NO_READINGS = Missing.data("readings", "sound readings", "gültige Messwerte");
    private static final Missing NO_INSPECTION =
            Missing.data("inspection", "an inspection of this bearing", "eine Prüfung dieses Lagers");

    private final Facts facts;
    private final Bearing bearing;
    private final PartLimits limits;
    private final List<Check> checks = new ArrayList<>();

    private ConditionChecks(Facts facts, Bearing bearing) {
        this.facts = facts;
        this.bearing = bearing;
        this.limits = facts.limits().bearing(bearing.id()).parts();
    }

    static Check deckTemperature(Facts facts) {
        Limit sizing = facts.limits().temperature().sizing();
        Stream<Observation> byHand = facts.inspections().stream()
                .flatMap(inspection -> Stream.ofNullable(inspection.structureTemperatureC())
                        .map(value -> Observation.byHand(value, inspection)));
        Stream<Observation> seen = Stream.concat(facts.extremes(Measures.DECK_TEMPERATURE, null), byHand);
        // Without a deck sensor the monitor judges the mean of top and bottom, which only its findings remember.
        Stream<Observation> found = facts.findings().stream()
                .filter(finding -> finding.kind() == AlertKind.TEMPERATURE_RANGE
                        && facts.sensors(Measures.DECK_TEMPERATURE, null).isEmpty())
                .map(finding -> new Observation(
                        finding.value(),
                        Text.of(
                                "mean of top and bottom on %s",
                                "Mittel aus oben und unten am %s", facts.date(finding.valueAt()))));
        return DECK_TEMPERATURE
                .from(sizing)
                .judge(
                        facts.bridge().id(),
                        temperature(sizing, Stream.concat(seen, found)),
                        Missing.data(
                                "deck temperature",
                                "a measured deck temperature",
                                "eine gemessene Bauwerkstemperatur"));
    }

    private static Optional<Outcome> temperature(Limit limit, Stream<Observation> seen) {
        return Outcome.worst(seen.map(one -> MovementChecks.against(
                limit.range(),
                "°C",
                one.value(),
                Text.of("T = %s °C, %s", "T = %s °C, %s", one.value(), one.source()))));
    }

    static List<Check> of(Facts facts, Bearing bearing) {
        ConditionChecks all = new ConditionChecks(facts, bearing);
        all.material();
        all.wear(SLIDE, all.limits.slidePath(), Measures.DISPLACEMENT);
        all.wear(SEAL, all.limits.sealPath(), Measures.ROTATION);
        all.gaps();
        all.rotation();
        all.damage();
        return all.checks;
    }

    private void material() {
        Limit limit = limits.materialTemperature();
        if (limit != null
                && !facts.sensors(Measures.BEARING_TEMPERATURE, bearing).isEmpty()) {
            checks.add(MATERIAL.from(limit)
                    .judge(
                            bearing.id(),
                            temperature(limit, facts.extremes(Measures.BEARING_TEMPERATURE, bearing)),
                            NO_READINGS));
        }
    }

    /** Without a sensor or a starting value there is no path to check, and the gap shows the wear. */
    private void wear(Rule rule, @Nullable Limit limit, Measures measures) {
        boolean seal = measures == Measures.ROTATION;
        double initial = seal ? bearing.initialSealPathM() : bearing.initialTravelM();
        if (limit == null || (initial == 0 && facts.sensors(measures, bearing).isEmpty())) {
            return;
        }
        Optional<Double> path = facts.diagnosis(bearing)
                .filter(diagnosis -> seal || diagnosis.state() != ModelState.SENSOR_FAULT)
                .map(diagnosis -> seal ? diagnosis.seal() : diagnosis.slide())
                .map(Wear::pathM)
                .or(() -> Optional.of(initial)
                        .filter(start -> start > limit.range().max()));
        Optional<Outcome> outcome = path.map(metres -> Outcome.of(
                metres,
                limit.range().max(),
                Text.of(
                        "%s m at the start + %s m measured; a lower bound, as movement between readings is not seen",
                        "%s m Anfangswert + %s m gemessen; untere Schranke, da Bewegungen zwischen den Messungen fehlen",
                        initial,
                        metres - initial)));
        checks.add(rule.from(limit).judge(bearing.id(), outcome, NO_READINGS));
    }

    /** The latest values count, not the worst ever: a pad may have been replaced. */
    private void gaps() {
        Limit least = limits.gapWarning();
        Stream<Observation> sensed = facts.histories(Measures.SLIDING_GAP, bearing).stream()
                .flatMap(history -> history.series().items().stream()
                        .reduce((earlier, later) -> later)
                        .map(last -> new Observation(
                                last.min(),
                                Text.of(
                                        "sensor %s up to %s",
                                        "Sensor %s bis %s", history.sensor(), facts.date(history.last()))))
                        .stream());
        Optional<Outcome> sliding = gap(least, Stream.concat(sensed, lastByHand(BearingInspection::slidingGapMm)));
        if (limits.slidePath() != null || sliding.isPresent()) {
            checks.add(SLIDING_GAP
                    .from(least)
                    .judge(
                            bearing.id(),
                            sliding,
                            Missing.data("slidingGapMm", "a measured sliding gap", "ein gemessener Gleitspalt")));
        }
        Optional<Outcome> tilting = gap(least, lastByHand(BearingInspection::tiltingGapMm));
        if (bearing.type() == BearingType.POT || bearing.type() == BearingType.SPHERICAL || tilting.isPresent()) {
            checks.add(TILTING_GAP
                    .from(least)
                    .judge(
                            bearing.id(),
                            tilting,
                            Missing.data("tiltingGapMm", "a measured tilting gap", "ein gemessener Kippspalt")));
        }
    }

    private Stream<Observation> lastByHand(HandReading reading) {
        return facts.lastVisit(bearing, visit -> reading.of(visit.found()) != null).stream()
                .map(visit -> Observation.byHand(requireNonNull(reading.of(visit.found())), visit.inspection()));
    }

    private static Optional<Outcome> gap(Limit least, Stream<Observation> seen) {
        return Outcome.worst(seen.map(one -> Outcome.of(
                least.range().min(),
                one.value(),
                Text.of("h = %s mm, %s", "h = %s mm, %s", one.value(), one.source()))));
    }

    private void rotation() {
        Limit capacity = limits.rotationCapacity();
        if (capacity == null) {
            return;
        }
        Stream<Observation> designed = Stream.ofNullable(Facts.design(bearing).rotationRad())
                .map(value -> new Observation(
                        Math.max(value, LEAST_ROTATION_RAD),
                        new Text("design value, at least 0.003 rad", "Bemessungswert, mindestens 0,003 rad")));
        Optional<Outcome> worst = Outcome.worst(Stream.concat(designed, facts.extremes(Measures.ROTATION, bearing))
                .map(one -> MovementChecks.against(
                        capacity.range(),
                        "rad",
                        one.value(),
                        Text.of("α = %s rad, %s", "α = %s rad, %s", Text.number(one.value(), 4), one.source()))));
        checks.add(ROTATION.from(capacity).judge(bearing.id(), worst, Missing.fields("bearings[].design.rotationRad")));
    }

    private void damage() {
        Optional<Facts.Visit> visit = facts.lastVisit(bearing, any -> true);
        checks.add(DAMAGE.judge(
                bearing.id(),
                visit.map(last ->
                        worstRating(last.inspection().date(), last.found().damage())),
                NO_INSPECTION));
        boolean checkedElsewhere = Facts.design(bearing).connections().stream()
                .anyMatch(connection -> connection.bolts() != null || connection.studs() != null);
        visit.filter(found -> found.found().lostAnchors() > 0 && !checkedElsewhere)
                .ifPresent(found -> checks.add(ANCHORS.judge(
                        bearing.id(),
                        Outcome.of(
                                found.found().lostAnchors(),
                                0,
                                Text.of(
                                        "Found on %s",
                                        "Festgestellt am %s", found.inspection().date())))));
    }

    static Outcome worstRating(LocalDate date, List<Damage> defects) {
        List<Text> working = new ArrayList<>(
                List.of(Text.of("Inspection of %s; defects: %s", "Prüfung vom %s; Schäden: %s", date, defects.size())));
        int worst = 0;
        for (Damage damage : defects) {
            worst = Math.max(
                    worst, Math.max(damage.stability(), Math.max(damage.trafficSafety(), damage.durability())));
            working.add(Text.of(
                    "%s: stability S = %s, traffic safety V = %s, durability D = %s",
                    "%s: Standsicherheit S = %s, Verkehrssicherheit V = %s, Dauerhaftigkeit D = %s",
                    damage.description(),
                    damage.stability(),
                    damage.trafficSafety(),
                    damage.durability()));
        }
        return new Outcome(worst, WORST_ACCEPTED_RATING, working);
    }
}
