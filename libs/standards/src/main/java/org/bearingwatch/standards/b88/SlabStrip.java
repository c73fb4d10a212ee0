package org.bearingwatch.standards.b88;

import org.bearingwatch.model.member.RootForces;

/** One metre of a slab without shear links, in the accidental situation: BASt B 88 §4.2.6 and §6.1.4. */
public record SlabStrip(double thicknessMm, double depthMm, double cylinderMPa, double yieldMPa) {
    /** The report's examples fix κ_1 up to this effective depth only. */
    public static final double SHALLOW_MM = 600;

    /** Table 15; that of the reinforcement is 1. */
    private static final double GAMMA_C = 1.3;

    private static final double CONCRETE_LIMIT_PERMILLE = 3.5;
    private static final double STEEL_LIMIT_PERMILLE = 25;
    private static final double STEEL_MPA_PER_PERMILLE = 200;

    /** A state of strain at failure, with the compression ω and its moment μ about the bars, both related to f_cd and d. */
    public record Strains(double concretePermille, double steelPermille, double omega, double mu) {}

    /** @param areaCm2PerM infinite if the concrete cannot carry the moment with any reinforcement */
    public record Design(double mu, Strains strains, double steelMPa, double areaCm2PerM) {}

    /** Equations 4.118 a and b of DIN-Fachbericht 102, with their terms. */
    public record Shear(
            double kappa,
            double ratio,
            double tensionMPa,
            double fromBarsMPa,
            double kappa1,
            double leastMPa,
            double resistanceKNPerM) {}

    /** f_cd. */
    public double concreteMPa() {
        return 0.85 * cylinderMPa / GAMMA_C;
    }

    /** m_Eds. Below zero the whole slab is in tension, and {@link #design} does not apply. */
    public double momentAboutBars(RootForces forces) {
        return forces.momentKNmPerM() - forces.normalKNPerM() * (depthMm - thicknessMm / 2) / 1000;
    }

    /** With the parabola and rectangle, and no hardening of the steel. */
    public Design design(RootForces forces) {
        double mu = 1000 * momentAboutBars(forces) / (depthMm * depthMm * concreteMPa());
        if (mu >= strains(1).mu()) {
            return new Design(mu, strains(1), 0, Double.POSITIVE_INFINITY);
        }
        double low = 0;
        double high = 1;
        while (high - low > 1e-12) {
            double middle = (low + high) / 2;
            if (strains(middle).mu() < mu) {
                low = middle;
            } else {
                high = middle;
            }
        }
        Strains strains = strains(high);
        double steelMPa = Math.min(yieldMPa, STEEL_MPA_PER_PERMILLE * strains.steelPermille());
        return new Design(
                mu,
                strains,
                steelMPa,
                10 * (strains.omega() * depthMm * concreteMPa() + forces.normalKNPerM()) / steelMPa);
    }

    /** @param xi the depth of the compression zone over d */
    private static Strains strains(double xi) {
        double edge = Math.min(CONCRETE_LIMIT_PERMILLE, STEEL_LIMIT_PERMILLE * xi / (1 - xi));
        double fullness = edge < 2 ? edge / 2 - edge * edge / 12 : 1 - 2 / (3 * edge);
        double centroid = edge < 2
                ? (8 - edge) / (24 - 4 * edge)
                : (3 * edge * edge - 4 * edge + 2) / (6 * edge * edge - 4 * edge);
        return new Strains(edge, edge * (1 - xi) / xi, fullness * xi, fullness * xi * (1 - centroid * xi));
    }

    public Shear shear(double barsCm2PerM, double normalKNPerM) {
        double kappa = Math.min(2, 1 + Math.sqrt(200 / depthMm));
        double ratio = Math.min(0.02, barsCm2PerM / (10 * depthMm));
        double tension = normalKNPerM / thicknessMm;
        double fromBars = 0.15 / GAMMA_C * kappa * Math.cbrt(100 * ratio * cylinderMPa);
        double kappa1 = 0.0525 - 0.015 * Math.min(1, Math.max(0, depthMm - SHALLOW_MM) / 200);
        double least = kappa1 / GAMMA_C * Math.sqrt(Math.pow(kappa, 3) * cylinderMPa);
        return new Shear(
                kappa,
                ratio,
                tension,
                fromBars,
                kappa1,
                least,
                Math.max(0, Math.max(fromBars, least) - 0.12 * tension) * depthMm);
    }
}
