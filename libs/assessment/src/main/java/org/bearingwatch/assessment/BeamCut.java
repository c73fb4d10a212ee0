package org.bearingwatch.assessment;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bearingwatch.model.Range;
import org.bearingwatch.model.member.BeamPlace;
import org.bearingwatch.model.member.MemberAction;
import org.bearingwatch.model.member.SectionForce;
import org.bearingwatch.model.structure.BridgeClass;
import org.bearingwatch.model.structure.Structure;
import org.bearingwatch.standards.din1072.OtherLoads;

/** The moment and shear at one place of the deck, and one girder's share of them. */
final class BeamCut {
    /** Shear jumps at a support, so the cut is made just beside it. */
    private static final double BESIDE_M = 1e-6;

    private final DeckModel deck;
    private final Beam beam;
    private final double atM;
    private final double share;
    private final double sharePerM;
    private final double centreM;
    private final DeckModel.Envelopes moments;
    private final DeckModel.Envelopes shears;

    private BeamCut(DeckModel deck, BeamPlace place, double atM) {
        this.deck = deck;
        this.beam = deck.beam();
        this.atM = atM;
        List<Double> girders = place.girdersM();
        double centre = girders.stream().mapToDouble(offset -> offset).average().orElse(0);
        double squares = girders.stream()
                .mapToDouble(offset -> Math.pow(offset - centre, 2))
                .sum();
        this.centreM = centre;
        this.share = 1.0 / Math.max(1, girders.size());
        // A box carries torque as shear flow, and its webs bend alike.
        this.sharePerM = squares == 0 || deck.structure().torsionallyStiff()
                ? 0
                : (requireNonNullElse(place.girderM(), centre) - centre) / squares;
        List<DoubleUnaryOperator> reactions = IntStream.rangeClosed(0, beam.spanAt(atM))
                .mapToObj(beam::influence)
                .toList();
        this.moments = traffic(
                x -> moment(support -> reactions.get(support).applyAsDouble(x)) - (x >= 0 && x < atM ? atM - x : 0));
        this.shears =
                traffic(x -> shear(support -> reactions.get(support).applyAsDouble(x)) - (x >= 0 && x < atM ? 1 : 0));
    }

    static List<BeamCut> at(DeckModel deck, BeamPlace place) {
        Beam beam = deck.beam();
        for (int support = 0; support <= beam.spans(); support++) {
            double station = beam.station(support);
            if (Math.abs(place.atM() - station) < 1e-3) {
                return DoubleStream.of(station - BESIDE_M, station + BESIDE_M)
                        .filter(x -> x > 0 && x < beam.length())
                        .mapToObj(x -> new BeamCut(deck, place, x))
                        .toList();
            }
        }
        return List.of(new BeamCut(deck, place, place.atM()));
    }

    private DeckModel.Envelopes traffic(DoubleUnaryOperator line) {
        return deck.traffic(
                new Surface(
                        x -> line.applyAsDouble(x) * (share - sharePerM * centreM),
                        x -> line.applyAsDouble(x) * sharePerM),
                List.of(atM - BESIDE_M / 2, atM + BESIDE_M / 2));
    }

    private double moment(IntToDoubleFunction reaction) {
        return IntStream.rangeClosed(0, beam.spanAt(atM))
                .mapToDouble(support -> reaction.applyAsDouble(support) * (atM - beam.station(support)))
                .sum();
    }

    private double shear(IntToDoubleFunction reaction) {
        return IntStream.rangeClosed(0, beam.spanAt(atM)).mapToDouble(reaction).sum();
    }

    private SectionForce fromReactions(MemberAction action, double[] reactions, double factor) {
        IntToDoubleFunction own = support -> share * factor * reactions[support];
        return new SectionForce(action, 0, moment(own), shear(own));
    }

    private SectionForce fromLineLoad(MemberAction action, IntToDoubleFunction perMetre) {
        IntToDoubleFunction reaction = support -> IntStream.range(0, beam.spans())
                .mapToDouble(span -> perMetre.applyAsDouble(span) * beam.area(beam.influence(support), span))
                .sum();
        double moment = moment(reaction);
        double shear = shear(reaction);
        for (int span = 0; span <= beam.spanAt(atM); span++) {
            double length = Math.min(atM, beam.station(span + 1)) - beam.station(span);
            double load = perMetre.applyAsDouble(span) * length;
            moment -= load * (atM - beam.station(span) - length / 2);
            shear -= load;
        }
        return new SectionForce(action, 0, moment, shear);
    }

    /** The worst moment and the worst shear are taken to come together. */
    private static Stream<SectionForce> envelope(MemberAction action, Range moment, Range shear) {
        return DoubleStream.of(moment.max(), moment.min())
                .boxed()
                .flatMap(kNm -> Stream.of(shear.max(), shear.min()).map(kN -> new SectionForce(action, 0, kNm, kN)));
    }

    private static Range range(DeckModel.Envelopes traffic, BridgeClass bridgeClass) {
        return new Range(
                0 - traffic.lifting().worst(bridgeClass).total(),
                traffic.pressing().worst(bridgeClass).total());
    }

    List<SectionForce> forces(BridgeClass bridgeClass) {
        Structure structure = deck.structure();
        double deadShare = share + sharePerM * (deck.deadLoadOffsetM() - centreM);
        List<SectionForce> forces = new ArrayList<>();
        forces.add(fromLineLoad(
                MemberAction.PERMANENT,
                span -> deadShare * structure.spans().get(span).deadLoadKNPerM()));
        envelope(MemberAction.TRAFFIC, range(moments, bridgeClass), range(shears, bridgeClass))
                .forEach(forces::add);
        ToDoubleFunction<double[]> ownMoment = reactions -> moment(support -> share * reactions[support]);
        ToDoubleFunction<double[]> ownShear = reactions -> shear(support -> share * reactions[support]);
        envelope(MemberAction.SETTLEMENT, deck.probableSettlement(ownMoment), deck.probableSettlement(ownShear))
                .forEach(forces::add);
        envelope(
                        MemberAction.POSSIBLE_SETTLEMENT,
                        deck.possibleSettlement(ownMoment),
                        deck.possibleSettlement(ownShear))
                .forEach(forces::add);
        for (int lifted = 0; lifted <= beam.spans(); lifted++) {
            forces.add(fromReactions(
                    MemberAction.JACKING, beam.reactionsToLifting(lifted, OtherLoads.JACKING_MM / 1000), 1));
        }
        Range gradient = deck.gradient();
        DoubleStream.of(gradient.max(), gradient.min())
                .forEach(kelvin -> forces.add(fromReactions(MemberAction.GRADIENT, deck.reactionsPerKelvin(), kelvin)));
        forces.add(fromLineLoad(MemberAction.WIND_WITH_TRAFFIC, span -> sharePerM * deck.windTorque(true)));
        forces.add(fromLineLoad(MemberAction.WIND_WITHOUT_TRAFFIC, span -> sharePerM * deck.windTorque(false)));
        return forces.stream()
                .map(force -> new SectionForce(force.action(), 0, rounded(force.momentKNm()), rounded(force.shearKN())))
                .filter(force ->
                        force.action() == MemberAction.PERMANENT || force.momentKNm() != 0 || force.shearKN() != 0)
                .distinct()
                .toList();
    }

    /** To what the report shows, so that its sums can be checked and a cut beside a support leaves no crumbs. */
    private static double rounded(double force) {
        return Math.rint(10 * force) / 10 + 0.0;
    }
}
