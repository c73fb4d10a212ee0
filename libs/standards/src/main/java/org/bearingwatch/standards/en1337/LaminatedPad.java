package org.bearingwatch.standards.en1337;

import org.bearingwatch.model.structure.Elastomer;

/**
 * EN 1337-3 §5.3.3 for a rectangular pad, in mm and N. The formulas are those of a maker's calculation.
 *
 * @param thicknessMm of all its elastomer
 * @param alongMm how far it is sheared; likewise {@code acrossMm}
 */
public record LaminatedPad(Elastomer pad, double thicknessMm, double alongMm, double acrossMm) {
    public static final double TOTAL_STRAIN = 7;
    public static final double LEAST_PERMANENT_PRESSURE_MPA = 3;

    public double areaMm2() {
        return pad.alongMm() * pad.acrossMm();
    }

    /** A_r = A₁ (1 − vx / a′ − vy / b′). */
    public double reducedAreaMm2() {
        return Math.max(0, areaMm2() * (1 - alongMm / pad.alongMm() - acrossMm / pad.acrossMm()));
    }

    /** S = A₁ / (perimeter × layer). */
    public double shapeFactor() {
        return areaMm2() / (2 * (pad.alongMm() + pad.acrossMm()) * pad.layerMm());
    }

    /** ε_c = 1.5 F / (G A_r S). */
    public double compressionStrain(double forceKN) {
        return 1.5 * forceKN * 1000 / (pad.shearModulusMPa() * reducedAreaMm2() * shapeFactor());
    }

    /** ε_q = v / T. */
    public double shearStrain() {
        return Math.hypot(alongMm, acrossMm) / thicknessMm;
    }

    /** ε_α = a′² α t / (2 Σ t³), which for equal layers is a′² α / (2 t T). Recalled. */
    public double rotationStrain(double rotationRad) {
        return pad.alongMm() * pad.alongMm() * rotationRad / (2 * pad.layerMm() * thicknessMm);
    }

    /** A G / T. */
    public double stiffnessKNPerMm() {
        return areaMm2() * pad.shearModulusMPa() / thicknessMm / 1000;
    }

    /** K_f. */
    public double contactFactor() {
        return pad.onConcrete() ? 0.6 : 0.2;
    }

    /** μ F with μ = 0.1 + 1.5 K_f / σ_m, which is 0.1 F + 1.5 K_f A_r as long as it is pressed at all. */
    public double slipResistanceKN(double leastForceKN) {
        return leastForceKN <= 0 ? 0 : 0.1 * leastForceKN + 1.5 * contactFactor() * reducedAreaMm2() / 1000;
    }
}
