package org.bearingwatch.standards.b88;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.bearingwatch.model.member.CantileverShape;
import org.bearingwatch.model.member.RootForces;
import org.bearingwatch.model.member.SpreadMethod;

/** BASt B 88 §4.2.3 and equation (2): the forces at a cantilever's root, by hand. */
public record HandCantilever(CantileverShape shape, double rootThicknessMm, BarrierLoad load) {
    public static final List<SpreadMethod> PUBLISHED =
            List.of(SpreadMethod.DEGREES_45, SpreadMethod.DAFSTB, SpreadMethod.BAST, SpreadMethod.ROMBACH);

    /** Table 13's finite elements find up to this multiple of the normal force that 45° gives. */
    public static final double NORMAL_PEAK = 2.35;

    /** Likewise for the moment from the horizontal force, where they find 1.45. */
    public static final double MOMENT_PEAK = 1.5;

    public static final double CONCRETE_KN_PER_M3 = 25;
    public static final double SURFACING_KN_PER_M3 = 24;

    /** The lengths along the root that carry the moment and the shear from V, and the moment and the tension from H. */
    public record Widths(double momentM, double shearM, double horizontalMomentM, double normalM) {}

    /** A permanent load, and its distance from the root. */
    public record Weight(double loadKNPerM, double leverM) {}

    private double kerbM() {
        return edgeM() - shape.capWidthM();
    }

    private double edgeM() {
        return shape.lengthM() + shape.corniceM();
    }

    /** x: from the root to the barrier. */
    public double leverM() {
        return kerbM() + shape.barrierFromKerbM();
    }

    /** From the horizontal force down to the middle of the root. */
    public double heightM() {
        return load.heightM() + (shape.capThicknessMm() + rootThicknessMm / 2) / 1000;
    }

    /** The slab's thickness under the barrier. */
    public double loadedThicknessM() {
        return (rootThicknessMm + (shape.tipThicknessMm() - rootThicknessMm) * leverM() / shape.lengthM()) / 1000;
    }

    /** e: the horizontal force spreads at 45° outwards through the cap, and back through the slab. */
    public double horizontalWidthM() {
        return BarrierLoad.LENGTH_M + 2 * (shape.lengthM() - leverM()) + 2 * shape.lengthM();
    }

    /** Table 12, and equations (1.1) and (1.2). */
    public Widths widths(SpreadMethod method) {
        double x = leverM();
        double start = shape.loadLengthM();
        double e = horizontalWidthM();
        return switch (method) {
            case DEGREES_45 -> new Widths(start + 2 * x, start + 2 * x, e, e);
            case DAFSTB -> new Widths(start + 1.5 * x, start + 0.3 * x, e, e);
            case BAST -> new Widths(start + 2 * x, start + 2 * Math.tan(Math.toRadians(35)) * x, e, e);
            case ROMBACH ->
                new Widths(0.78 + 0.82 * shape.lengthM() + 0.9 * x, 0.6 + 0.95 * loadedThicknessM() + 1.15 * x, e, e);
            case ENVELOPE ->
                new Widths(narrowest(Widths::momentM), narrowest(Widths::shearM), e / MOMENT_PEAK, e / NORMAL_PEAK);
        };
    }

    private double narrowest(ToDoubleFunction<Widths> width) {
        return PUBLISHED.stream().map(this::widths).mapToDouble(width).min().orElseThrow();
    }

    /** Slab, cap, surfacing, barrier and edge, in that order. What lies behind the root is left out. */
    public List<Weight> weights() {
        double root = rootThicknessMm / 1000;
        double tip = shape.tipThicknessMm() / 1000;
        double kerb = Math.max(0, kerbM());
        return List.of(
                new Weight(
                        CONCRETE_KN_PER_M3 * shape.lengthM() * (root + tip) / 2,
                        shape.lengthM() * (root + 2 * tip) / (3 * (root + tip))),
                new Weight(CONCRETE_KN_PER_M3 * (edgeM() - kerb) * shape.capThicknessMm() / 1000, (edgeM() + kerb) / 2),
                new Weight(SURFACING_KN_PER_M3 * kerb * shape.surfacingMm() / 1000, kerb / 2),
                new Weight(shape.barrierKNPerM(), leverM()),
                new Weight(shape.edgeKNPerM(), edgeM()));
    }

    public RootForces permanent() {
        return new RootForces(
                weights().stream()
                        .mapToDouble(weight -> weight.loadKNPerM() * weight.leverM())
                        .sum(),
                weights().stream().mapToDouble(Weight::loadKNPerM).sum(),
                0);
    }

    /** The impact with the permanent loads. The barrier must stand on the cantilever. */
    public RootForces forces(SpreadMethod method) {
        Widths widths = widths(method);
        RootForces permanent = permanent();
        return new RootForces(
                permanent.momentKNmPerM()
                        + load.verticalKN() * leverM() / widths.momentM()
                        + load.horizontalKN() * heightM() / widths.horizontalMomentM(),
                permanent.shearKNPerM() + load.verticalKN() / widths.shearM(),
                load.horizontalKN() / widths.normalM());
    }
}
