package org.bearingwatch.assessment;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.bearingwatch.model.Range;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.bridge.BearingType;
import org.bearingwatch.model.structure.Action;
import org.bearingwatch.model.structure.BridgeClass;
import org.bearingwatch.model.structure.Force;
import org.bearingwatch.model.structure.Structure;
import org.bearingwatch.model.structure.Support;
import org.bearingwatch.standards.din1072.Din1072;
import org.bearingwatch.standards.din1072.OtherLoads;
import org.bearingwatch.standards.din1072.RoadLoads;

/** The deck as a beam with bearings under it: the vertical forces, and the sideways ones, that reach each bearing. */
final class DeckModel {
    /** §6.2 (5): beyond this length between supports that hold the twist, the main lane is loaded alone. */
    private static final double OVERTURNING_LENGTH_M = 50;

    private final Facts facts;
    private final Structure structure;
    private final Beam beam;
    private final List<Integer> twisting;
    private final List<Integer> guiding;
    private final Map<String, Envelopes> byBearing = new HashMap<>();

    /** The traffic search on a surface and on its negative. */
    record Envelopes(Traffic pressing, Traffic lifting) {}

    DeckModel(Facts facts, Structure structure) {
        this.facts = facts;
        this.structure = structure;
        this.beam = new Beam(structure.spans());
        this.twisting = supports(support -> bearingsOn(support).size() > 1);
        this.guiding = supports(support -> !holdersAcross(support).isEmpty());
    }

    private List<Integer> supports(Predicate<Integer> test) {
        return IntStream.rangeClosed(0, beam.spans()).boxed().filter(test).toList();
    }

    Structure structure() {
        return structure;
    }

    Beam beam() {
        return beam;
    }

    int supportOf(Bearing bearing) {
        return structure.supports().stream().map(Support::axis).toList().indexOf(bearing.axis());
    }

    List<Bearing> bearingsOn(int support) {
        return facts.supporting().stream()
                .filter(bearing -> supportOf(bearing) == support)
                .toList();
    }

    static boolean isGuided(Bearing bearing) {
        return bearing.type() == BearingType.FIXED || Facts.design(bearing).guided();
    }

    /** The guided bearings; where there are none, the elastomeric ones. */
    private List<Bearing> holdersAcross(int support) {
        List<Bearing> guided =
                bearingsOn(support).stream().filter(DeckModel::isGuided).toList();
        return guided.isEmpty()
                ? bearingsOn(support).stream()
                        .filter(bearing -> bearing.type() == BearingType.ELASTOMERIC)
                        .toList()
                : guided;
    }

    /** Whether wind and overturning have a way into the supports. */
    boolean isHeldSideways() {
        return guiding.size() >= 2 && !twisting.isEmpty();
    }

    /** Guides have clearance, so any one of them may take all; pads share. */
    private double shareAcross(Bearing bearing) {
        List<Bearing> holders = holdersAcross(supportOf(bearing));
        if (!holders.contains(bearing)) {
            return 0;
        }
        return isGuided(bearing) ? 1 : 1.0 / holders.size();
    }

    private double centre(int support) {
        return bearingsOn(support).stream()
                .mapToDouble(bearing -> Facts.design(bearing).offsetM())
                .average()
                .orElse(0);
    }

    /** The bearing's vertical force for a unit torque on its support, under a rigid cross-section: e / Σ e². */
    private double perTorque(Bearing bearing) {
        int support = supportOf(bearing);
        double centre = centre(support);
        double squares = bearingsOn(support).stream()
                .mapToDouble(other -> Math.pow(Facts.design(other).offsetM() - centre, 2))
                .sum();
        return squares == 0 ? 0 : (Facts.design(bearing).offsetM() - centre) / squares;
    }

    /** Open girders carry torque by bending, as they do load. A box passes it to the next supports that hold it. */
    private DoubleUnaryOperator torqueLine(int support) {
        return structure.torsionallyStiff() || twisting.size() <= beam.spans()
                ? beam.lever(support, twisting)
                : beam.influence(support);
    }

    private Surface surface(Bearing bearing) {
        int support = supportOf(bearing);
        DoubleUnaryOperator load = beam.influence(support);
        DoubleUnaryOperator torque = torqueLine(support);
        int count = bearingsOn(support).size();
        double perTorque = perTorque(bearing);
        double centre = centre(support);
        return new Surface(
                x -> load.applyAsDouble(x) / count - torque.applyAsDouble(x) * perTorque * centre,
                x -> torque.applyAsDouble(x) * perTorque);
    }

    Envelopes traffic(Surface surface) {
        return traffic(surface, List.of());
    }

    /** @param breaksM where the surface has a kink or a jump, other than over the supports */
    Envelopes traffic(Surface surface, List<Double> breaksM) {
        return new Envelopes(
                new Traffic(structure, beam, surface, breaksM),
                new Traffic(structure, beam, surface.negated(), breaksM));
    }

    Envelopes traffic(Bearing bearing) {
        return byBearing.computeIfAbsent(bearing.id(), id -> traffic(surface(bearing)));
    }

    /** Where the dead load acts: the middle of the whole deck, from that of the carriageway. */
    double deadLoadOffsetM() {
        return (structure.rightFootwayM() - structure.leftFootwayM()) / 2;
    }

    /** The dead load's effect, span by span. */
    double[] deadLoad(Surface surface) {
        double middle = deadLoadOffsetM();
        DoubleUnaryOperator line =
                x -> surface.middle().applyAsDouble(x) + surface.twist().applyAsDouble(x) * middle;
        return IntStream.range(0, beam.spans())
                .mapToDouble(span -> structure.spans().get(span).deadLoadKNPerM() * beam.area(line, span))
                .toArray();
    }

    /** All but the forces along the bridge from braking and the other bearings. */
    List<Force> forces(Bearing bearing, BridgeClass bridgeClass) {
        int support = supportOf(bearing);
        double share = 1.0 / bearingsOn(support).size();
        Envelopes traffic = traffic(bearing);
        List<Force> forces = new ArrayList<>();
        // Spans that press and spans that lift take different factors.
        double[] dead = deadLoad(surface(bearing));
        for (double part : new double[] {
            Arrays.stream(dead).filter(kN -> kN > 0).sum(),
            Arrays.stream(dead).filter(kN -> kN < 0).sum()
        }) {
            forces.add(vertical(Action.PERMANENT, part, part));
        }
        forces.add(vertical(
                Action.TRAFFIC,
                -traffic.lifting().worst(bridgeClass).total(),
                traffic.pressing().worst(bridgeClass).total()));
        ToDoubleFunction<double[]> own = reactions -> share * reactions[support];
        forces.add(new Force(Action.SETTLEMENT, probableSettlement(own), 0, 0));
        forces.add(new Force(Action.POSSIBLE_SETTLEMENT, possibleSettlement(own), 0, 0));
        double[] jacked = IntStream.rangeClosed(0, beam.spans())
                .mapToDouble(lifted -> share * beam.reactionsToLifting(lifted, OtherLoads.JACKING_MM / 1000)[support])
                .sorted()
                .toArray();
        forces.add(vertical(Action.JACKING, jacked[0], jacked[jacked.length - 1]));
        double perKelvin = share * reactionsPerKelvin()[support];
        Range gradient = gradient();
        forces.add(vertical(Action.GRADIENT, perKelvin * gradient.min(), perKelvin * gradient.max()));
        forces.add(wind(bearing, true));
        forces.add(wind(bearing, false));
        forces.addAll(impacts(bearing, bridgeClass));
        if (needsOverturningLane(bridgeClass)) {
            forces.add(vertical(
                    Action.OVERTURNING_LANE,
                    -traffic.lifting().overturningLane(),
                    traffic.pressing().overturningLane()));
        }
        return forces;
    }

    private static Force vertical(Action action, double one, double other) {
        return new Force(action, new Range(Math.min(one, other) + 0.0, Math.max(one, other) + 0.0), 0, 0);
    }

    /** @param effect of the reactions of all supports */
    Range probableSettlement(ToDoubleFunction<double[]> effect) {
        return settlement(Support::settlementMm, effect);
    }

    Range possibleSettlement(ToDoubleFunction<double[]> effect) {
        return settlement(
                support -> Math.max(requireNonNullElse(support.possibleSettlementMm(), 0.0), support.settlementMm()),
                effect);
    }

    /** Each support settles or not, whichever is worse. */
    private Range settlement(ToDoubleFunction<Support> millimetres, ToDoubleFunction<double[]> effect) {
        double least = 0;
        double greatest = 0;
        for (int settling = 0; settling <= beam.spans(); settling++) {
            double liftM = -millimetres.applyAsDouble(structure.supports().get(settling)) / 1000;
            double part = effect.applyAsDouble(beam.reactionsToLifting(settling, liftM));
            least += Math.min(0, part);
            greatest += Math.max(0, part);
        }
        return new Range(least, greatest);
    }

    Range gradient() {
        return facts.gradient();
    }

    double[] reactionsPerKelvin() {
        return beam.reactionsToArching(
                Din1072.expansionCoefficient(facts.bridge().deck()) / structure.depthM());
    }

    /** About the bearings, kNm per metre. */
    double windTorque(boolean withTraffic) {
        return windPressure(withTraffic) * windFaceM(withTraffic) * windLeverM(withTraffic);
    }

    double windPressure(boolean withTraffic) {
        return OtherLoads.windPressure(structure.heightAboveGroundM(), withTraffic, structure.noiseBarrierM() > 0);
    }

    double windFaceM(boolean withTraffic) {
        double traffic = withTraffic ? OtherLoads.trafficHeightM(structure.bridgeClass()) : 0;
        return structure.depthM() + Math.max(traffic, structure.noiseBarrierM());
    }

    /** §4.2.2 (6): at the middle of the face, but no lower than the road. */
    double windLeverM(boolean withTraffic) {
        return Math.max(windFaceM(withTraffic) / 2, structure.depthM());
    }

    private Force wind(Bearing bearing, boolean withTraffic) {
        int support = supportOf(bearing);
        double perMetre = windPressure(withTraffic) * windFaceM(withTraffic);
        // In plan the deck is a continuous beam too, unless it skips supports.
        double lengthM = Math.max(
                beam.area(beam.lever(support, guiding)),
                guiding.size() > beam.spans() ? beam.area(beam.influence(support)) : 0);
        double tipping = Math.abs(windTorque(withTraffic) * beam.area(torqueLine(support)) * perTorque(bearing));
        return new Force(
                withTraffic ? Action.WIND_WITH_TRAFFIC : Action.WIND_WITHOUT_TRAFFIC,
                Range.plusMinus(tipping),
                0,
                perMetre * lengthM * shareAcross(bearing));
    }

    /** The road below is taken to cross the bridge, and the pier to be pinned at both ends, which is the worst for the bearing. */
    private List<Force> impacts(Bearing bearing, BridgeClass bridgeClass) {
        List<Force> forces = new ArrayList<>();
        Range none = new Range(0, 0);
        Double pierM = structure.supports().get(supportOf(bearing)).impactPierHeightM();
        if (pierM != null) {
            double atTop = Math.min(1, OtherLoads.IMPACT_HEIGHT_M / pierM);
            long fixed = bearingsOn(supportOf(bearing)).stream()
                    .filter(other -> other.type() == BearingType.FIXED)
                    .count();
            double along = bearing.type() == BearingType.FIXED
                    ? OtherLoads.IMPACT_ACROSS_TRAVEL_KN * atTop / (double) fixed
                    : 0;
            forces.add(new Force(Action.PIER_IMPACT_ALONG, none, along, 0));
            forces.add(new Force(
                    Action.PIER_IMPACT_ACROSS,
                    none,
                    0,
                    isGuided(bearing) ? OtherLoads.IMPACT_IN_TRAVEL_KN * atTop : 0));
        }
        RoadLoads.of(bridgeClass)
                .map(RoadLoads::kerbImpactKN)
                .ifPresent(kN -> forces.add(new Force(
                        Action.KERB_IMPACT,
                        Range.plusMinus(Math.abs(kN * structure.depthM() * perTorque(bearing))),
                        0,
                        kN * shareAcross(bearing))));
        return forces;
    }

    private boolean needsOverturningLane(BridgeClass bridgeClass) {
        return (bridgeClass == BridgeClass.CLASS_60_30 || bridgeClass == BridgeClass.CLASS_30_30)
                && IntStream.range(1, twisting.size())
                        .anyMatch(index -> beam.station(twisting.get(index)) - beam.station(twisting.get(index - 1))
                                > OVERTURNING_LENGTH_M);
    }
}
