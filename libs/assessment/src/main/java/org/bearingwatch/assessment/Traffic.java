package org.bearingwatch.assessment;

import static org.bearingwatch.standards.din1072.RoadLoads.LANE_WIDTH_M;
import static org.bearingwatch.standards.din1072.RoadLoads.VEHICLE_LENGTH_M;
import static org.bearingwatch.standards.din1072.RoadLoads.WHEEL_TRACK_M;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bearingwatch.model.structure.BridgeClass;
import org.bearingwatch.model.structure.Span;
import org.bearingwatch.model.structure.Structure;
import org.bearingwatch.standards.din1072.RoadLoads;

/** Finds the worst place for DIN 1072's traffic on one influence surface. */
final class Traffic {
    private static final int STEPS_PER_SPAN = 120;

    private final Structure structure;
    private final Beam beam;
    private final Surface surface;
    private final List<Double> breaksM;
    private final double[] nodes;
    private final List<Lanes> arrangements;
    private final Map<BridgeClass, Placing> worstByClass = new EnumMap<>(BridgeClass.class);

    /**
     * The greatest effect, in its parts.
     *
     * @param vehicleAtM the middle of the vehicles, from the first support
     * @param mainVehicle without φ, as is {@code mainLane}; {@code impact} is what φ adds to both
     * @param others the adjacent lane's area load, the rest of the carriageway and the footways
     */
    record Placing(
            double vehicleAtM,
            double mainVehicle,
            double mainLane,
            double impact,
            double adjacentVehicle,
            double others) {
        static final Placing NONE = new Placing(0, 0, 0, 0, 0, 0);

        double total() {
            return withoutImpact() + impact;
        }

        double withoutImpact() {
            return mainVehicle + mainLane + adjacentVehicle + others;
        }
    }

    Traffic(Structure structure, Beam beam, Surface surface, List<Double> breaksM) {
        this.breaksM = breaksM;
        this.structure = structure;
        this.beam = beam;
        this.surface = surface;
        DoubleStream grid = IntStream.rangeClosed(0, beam.spans() * STEPS_PER_SPAN)
                .mapToDouble(node -> {
                    int span = Math.min(node / STEPS_PER_SPAN, beam.spans() - 1);
                    double share = (double) (node - span * STEPS_PER_SPAN) / STEPS_PER_SPAN;
                    return (1 - share) * beam.station(span) + share * beam.station(span + 1);
                });
        this.nodes = DoubleStream.concat(grid, breaksM.stream().mapToDouble(x -> x))
                .sorted()
                .distinct()
                .toArray();
        // The surface is straight across, so the worst place for the main lane is at one of the kerbs.
        this.arrangements = List.of(new Lanes(1), new Lanes(-1));
    }

    static double impactFactor(Structure structure, int span) {
        List<Double> lengths = structure.spans().stream().map(Span::lengthM).toList();
        return RoadLoads.impactFactor(RoadLoads.impactLength(lengths.get(span), lengths));
    }

    Placing worst(BridgeClass bridgeClass) {
        return worstByClass.computeIfAbsent(bridgeClass, this::search);
    }

    private Placing search(BridgeClass bridgeClass) {
        RoadLoads loads = RoadLoads.of(bridgeClass).orElse(null);
        if (loads == null) {
            Band deck = new Band(
                    -leftEdge(),
                    rightEdge(),
                    span -> RoadLoads.footbridgeLoad(structure.spans().get(span).lengthM()));
            return new Placing(0, 0, 0, 0, 0, deck.total());
        }
        Placing worst = Placing.NONE;
        for (Lanes lanes : arrangements) {
            for (double x : lanes.places) {
                for (int heading : loads.countsSingleWheels() ? new int[] {1, -1} : new int[] {1}) {
                    Placing placing = lanes.place(loads, x, heading);
                    worst = placing.total() > worst.total() + 1e-9 ? placing : worst;
                }
            }
        }
        return worst;
    }

    /** §6.2 (5). */
    double overturningLane() {
        return RoadLoads.OVERTURNING_LANE_KN_PER_M2
                * arrangements.stream()
                        .mapToDouble(lanes -> lanes.main.total())
                        .max()
                        .orElseThrow();
    }

    private double leftEdge() {
        return structure.carriagewayWidthM() / 2 + structure.leftFootwayM();
    }

    private double rightEdge() {
        return structure.carriagewayWidthM() / 2 + structure.rightFootwayM();
    }

    /** The main lane at one kerb, with the adjacent lane inside it. */
    private final class Lanes {
        private final int side;
        private final double kerb = structure.carriagewayWidthM() / 2;
        private final double mainWidth = Math.min(LANE_WIDTH_M, 2 * kerb);
        private final double[] impacts = IntStream.range(0, beam.spans())
                .mapToDouble(span -> impactFactor(structure, span) - 1)
                .toArray();
        private final Band main;
        private final Band mainImpact;
        private final Band adjacent;
        private final double outsideMain;
        private final double[] places;

        Lanes(int side) {
            this.side = side;
            double inner = kerb - mainWidth;
            main = new Band(side * kerb, side * inner, span -> 1);
            mainImpact = new Band(side * kerb, side * inner, span -> impacts[span]);
            adjacent = new Band(side * inner, side * Math.max(-kerb, inner - LANE_WIDTH_M), span -> 1);
            outsideMain = new Band(-leftEdge(), rightEdge(), span -> 1).total() - main.total();
            // An axle exactly over a support or a break is often the worst place, and no grid would find it.
            DoubleStream overSupports = DoubleStream.concat(
                            IntStream.rangeClosed(0, beam.spans()).mapToDouble(beam::station),
                            breaksM.stream().mapToDouble(x -> x))
                    .flatMap(station -> DoubleStream.of(station - 1.5, station + 1.5));
            places = DoubleStream.concat(overSupports, Arrays.stream(nodes)).toArray();
        }

        Placing place(RoadLoads loads, double x, int heading) {
            double from = x - VEHICLE_LENGTH_M / 2;
            double to = x + VEHICLE_LENGTH_M / 2;
            double vehicle = 0;
            double impact = loads.p1() * (mainImpact.total() - mainImpact.between(from, to));
            for (RoadLoads.Axle axle : loads.main().axles()) {
                double effect = axle(axle, x, heading, kerb - mainWidth / 2);
                vehicle += effect;
                impact += effect * impacts[beam.spanAt(x + heading * axle.offsetM())];
            }
            double beside = 0;
            RoadLoads.Vehicle second = loads.adjacent();
            if (second != null && (2 * kerb >= 2 * LANE_WIDTH_M || loads.countsSingleWheels())) {
                for (RoadLoads.Axle axle : second.axles()) {
                    beside += axle(axle, x, heading, kerb - 1.5 * LANE_WIDTH_M);
                }
            }
            // §3.3.3 (2): the second vehicle is there only if that is worse than the area load in its place.
            double displaced = loads.p2() * adjacent.between(from, to);
            boolean both = beside > displaced;
            return new Placing(
                    x,
                    vehicle,
                    loads.p1() * (main.total() - main.between(from, to)),
                    impact,
                    both ? beside : 0,
                    loads.p2() * outsideMain - (both ? displaced : 0));
        }

        private double axle(RoadLoads.Axle axle, double x, int heading, double centre) {
            double at = snapped(x + heading * axle.offsetM());
            double inner = centre - WHEEL_TRACK_M / 2;
            double outer = centre + WHEEL_TRACK_M / 2;
            Surface.Line across = surface.across(at);
            return axle.wheelKN() * (wheel(across, inner) + wheel(across, outer));
        }

        /** The main vehicle always counts in full; of the second, only wheels that stand on the carriageway. */
        private double wheel(Surface.Line across, double y) {
            return y >= -kerb || y >= kerb - mainWidth / 2 - WHEEL_TRACK_M / 2 ? across.wheel(side * y) : 0;
        }

        /** Rounding must not push an axle off the end support. */
        private double snapped(double x) {
            return Math.abs(x) < 1e-9 ? 0 : Math.abs(x - beam.length()) < 1e-9 ? beam.length() : x;
        }
    }

    /** The effect of 1 kN/m² times a factor for each span, on a strip of the deck, summed along the bridge. */
    private final class Band {
        private final double[] ordinates;
        private final double[] sums = new double[nodes.length];
        private final IntToDoubleFunction factor;

        Band(double fromY, double toY, IntToDoubleFunction factor) {
            this.factor = factor;
            this.ordinates =
                    Arrays.stream(nodes).map(x -> surface.strip(x, fromY, toY)).toArray();
            for (int step = 0; step + 1 < nodes.length; step++) {
                sums[step + 1] = sums[step] + part(step, 1);
            }
        }

        private double part(int step, double share) {
            double mean = ordinates[step] + share / 2 * (ordinates[step + 1] - ordinates[step]);
            return factor.applyAsDouble(beam.spanAt(nodes[step])) * mean * share * (nodes[step + 1] - nodes[step]);
        }

        double total() {
            return sums[nodes.length - 1];
        }

        double between(double from, double to) {
            return upTo(to) - upTo(from);
        }

        private double upTo(double x) {
            if (x <= 0 || x >= beam.length()) {
                return x <= 0 ? 0 : total();
            }
            int found = Arrays.binarySearch(nodes, x);
            int step = found >= 0 ? found : -found - 2;
            return sums[step] + part(step, (x - nodes[step]) / (nodes[step + 1] - nodes[step]));
        }
    }
}
