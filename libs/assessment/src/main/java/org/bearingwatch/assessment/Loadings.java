package org.bearingwatch.assessment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.bearingwatch.model.Range;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.bridge.BearingType;
import org.bearingwatch.model.bridge.Measures;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.structure.Action;
import org.bearingwatch.model.structure.BridgeClass;
import org.bearingwatch.model.structure.Force;
import org.bearingwatch.standards.Grade;
import org.bearingwatch.standards.din1072.OtherLoads;
import org.bearingwatch.standards.din1072.RoadLoads;
import org.bearingwatch.standards.en1337.En1337Part2;
import org.bearingwatch.standards.en1337.LaminatedPad;
import org.jspecify.annotations.Nullable;

/** The forces on every bearing for one bridge class: from the deck model or as entered, with all that acts along the bridge. */
final class Loadings {
    private static final Missing NO_FORCES = Missing.fields("structure / bearings[].design.forces");

    private final Facts facts;
    private final @Nullable DeckModel deck;
    private final BridgeClass bridgeClass;
    private final Map<String, Loading> byBearing = new LinkedHashMap<>();
    private final Map<String, Resisting> resisting = new LinkedHashMap<>();
    private final List<Bearing> fixed;

    /** What a movable bearing sets against the deck's movement. */
    record Resisting(double forceKN, Text working) {}

    Loadings(Facts facts, @Nullable DeckModel deck, BridgeClass bridgeClass) {
        this.facts = facts;
        this.deck = deck;
        this.bridgeClass = bridgeClass;
        this.fixed = facts.supporting().stream()
                .filter(bearing -> bearing.type() == BearingType.FIXED)
                .toList();
        facts.supporting().forEach(bearing -> byBearing.put(bearing.id(), own(bearing)));
        facts.supporting().stream()
                .filter(bearing -> bearing.type() != BearingType.FIXED)
                .forEach(this::addOwnResistance);
        if (deck != null) {
            addForcesAlong(deck);
        }
        Restraint.all(facts).forEach(this::addRestraint);
    }

    Loading of(Bearing bearing) {
        return requireNonNull(byBearing.get(bearing.id()));
    }

    Map<String, Resisting> resisting() {
        return resisting;
    }

    static boolean isEntered(Bearing bearing) {
        return !Facts.design(bearing).forces().isEmpty();
    }

    private Loading own(Bearing bearing) {
        if (isEntered(bearing)) {
            Loading entered = new Loading(Facts.design(bearing).forces(), Grade.A, null);
            List<Force> forces = new ArrayList<>(entered.forces());
            // Uplift takes the possible settlement, which is never less than the probable.
            entered.forces().stream()
                    .filter(force -> force.action() == Action.SETTLEMENT && !entered.has(Action.POSSIBLE_SETTLEMENT))
                    .forEach(force -> forces.add(new Force(
                            Action.POSSIBLE_SETTLEMENT, force.verticalKN(), force.alongKN(), force.acrossKN())));
            return new Loading(forces, Grade.A, null);
        }
        if (deck == null) {
            return new Loading(List.of(), Grade.A, NO_FORCES);
        }
        Grade grade = RoadLoads.gradeOf(bridgeClass);
        Loading loading = new Loading(deck.forces(bearing, bridgeClass), grade, null);
        return deck.isHeldSideways()
                ? loading
                : loading.lacking(
                        Missing.data(
                                "bearings[].design.guided",
                                "guided or elastomeric bearings on two axes, and an axis with two bearings, to take wind and torque",
                                "geführte oder Elastomerlager in zwei Achsen und eine Achse mit zwei Lagern, für Wind und Torsion"));
    }

    private void change(Bearing bearing, UnaryOperator<Loading> change) {
        byBearing.put(bearing.id(), change.apply(of(bearing)));
    }

    private void addOwnResistance(Bearing bearing) {
        if (of(bearing).has(Action.BEARING_RESISTANCE)) {
            double entered = of(bearing).sum(Action.BEARING_RESISTANCE, Force::alongKN);
            resisting.put(bearing.id(), new Resisting(entered, new Text("as entered", "wie eingegeben")));
            return;
        }
        Optional<Resisting> found =
                bearing.type() == BearingType.ELASTOMERIC ? restoring(bearing) : Optional.of(friction(bearing));
        found.ifPresent(force -> resisting.put(bearing.id(), force));
        change(
                bearing,
                loading -> found.map(force -> loading.plus(Action.BEARING_RESISTANCE, force.forceKN()))
                        .orElseGet(() -> loading.lacking(PadChecks.NO_PAD)));
    }

    /** §4.5 (2): under the permanent load and half the traffic, without φ. */
    private Resisting friction(Bearing bearing) {
        Loading loading = of(bearing);
        double traffic = deck == null || isEntered(bearing)
                ? loading.greatest(Action.TRAFFIC)
                : deck.traffic(bearing).pressing().worst(bridgeClass).withoutImpact();
        double permanent = loading.greatest(Action.PERMANENT);
        double pressing = Math.max(0, permanent + traffic / 2);
        Double diameter = Facts.design(bearing).slidingDiameterMm();
        double friction = En1337Part2.GREATEST_FRICTION;
        if (bearing.type() == BearingType.ROLLER) {
            friction = OtherLoads.ROLLER_FRICTION;
        } else if (diameter != null) {
            friction = En1337Part2.friction(1000 * pressing / (Math.PI * diameter * diameter / 4));
        }
        return new Resisting(
                friction * pressing,
                Text.formula(
                        "μ · (G + Q / 2) = %s · (%s + %s / 2)",
                        Text.number(friction, 4), Text.number(permanent, 1), Text.number(traffic, 1)));
    }

    /** §4.5 (5), for the design movement or what was measured beyond it. */
    private Optional<Resisting> restoring(Bearing bearing) {
        Range design = requireNonNull(
                        facts.limits().bearing(bearing.id()).along().design())
                .range();
        double movement = DoubleStream.concat(
                        DoubleStream.of(design.min(), design.max(), OtherLoads.LEAST_DEFORMATION_MM),
                        facts.extremes(Measures.DISPLACEMENT, bearing).mapToDouble(Facts.Observation::value))
                .map(Math::abs)
                .max()
                .orElseThrow();
        return PadChecks.unsheared(bearing)
                .map(pad -> new Resisting(
                        pad.stiffnessKNPerMm() * movement,
                        Text.formula(
                                "A · G / T · v = %s kN/mm · %s mm", Text.number(pad.stiffnessKNPerMm(), 3), movement)));
    }

    double brakingKN(DeckModel model) {
        return RoadLoads.of(bridgeClass)
                .map(loads -> loads.brakingKN(model.beam().length()))
                .orElse(0.0);
    }

    /** §4.4 (8) and §4.5 (6), (7): the fixed bearings take braking and the others' resistance; without any, the pads do. */
    private void addForcesAlong(DeckModel model) {
        List<Bearing> pads = facts.supporting().stream()
                .filter(bearing -> bearing.type() == BearingType.ELASTOMERIC)
                .toList();
        List<Bearing> holders = fixed.isEmpty() ? pads : fixed;
        boolean allKnown = facts.supporting().stream()
                .allMatch(bearing -> fixed.contains(bearing) || resisting.containsKey(bearing.id()));
        Missing missing = allKnown ? null : PadChecks.NO_PAD;
        if (holders.isEmpty() || fixed.stream().map(Bearing::axis).distinct().count() > 1) {
            missing = Missing.data(
                    "bearings[].design.forces",
                    "forces from another model, since this one needs one fixed axis or elastomeric bearings",
                    "Kräfte aus einem anderen Modell, da dieses genau eine feste Achse oder Elastomerlager braucht");
        }
        ToDoubleFunction<Bearing> stiffness = bearing -> fixed.isEmpty()
                ? PadChecks.unsheared(bearing)
                        .map(LaminatedPad::stiffnessKNPerMm)
                        .orElse(1.0)
                : 1;
        double total = holders.stream().mapToDouble(stiffness).sum();
        double resistance = resistanceAt(model, holders);
        for (Bearing holder : holders.isEmpty() ? facts.supporting() : holders) {
            if (!isEntered(holder)) {
                double share = holders.isEmpty() ? 0 : stiffness.applyAsDouble(holder) / total;
                Loading loaded = of(holder)
                        .plus(Action.BRAKING, share * brakingKN(model))
                        .plus(Action.BEARING_RESISTANCE, share * resistance);
                byBearing.put(holder.id(), missing == null ? loaded : loaded.lacking(missing));
            }
        }
    }

    /** The two sides of the fixed point pull against each other. The larger counts in full and the smaller not at all. */
    private double resistanceAt(DeckModel model, List<Bearing> holders) {
        double middle = holders.stream().mapToDouble(model::supportOf).average().orElse(0);
        double[] sides = new double[2];
        for (Bearing bearing : facts.supporting()) {
            Resisting force = resisting.get(bearing.id());
            if (force != null && !holders.contains(bearing) && model.supportOf(bearing) != middle) {
                sides[model.supportOf(bearing) < middle ? 0 : 1] += force.forceKN();
            }
        }
        return Math.max(sides[0], sides[1]);
    }

    private void addRestraint(Restraint restraint) {
        Double force = restraint.forceKN();
        if (force == null) {
            return;
        }
        for (List<Bearing> group : List.of(fixed, restraint.seized())) {
            group.stream()
                    .filter(bearing -> Facts.design(bearing).forces().stream()
                            .noneMatch(entered -> entered.action() == Action.RESTRAINT))
                    .forEach(bearing ->
                            change(bearing, loading -> loading.plus(Action.RESTRAINT, force / group.size())));
        }
    }
}
