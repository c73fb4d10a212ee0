package org.bearingwatch.standards.b88;

/**
 * BASt B 88 §6.3.4 and §6.4.4: how much of the deck plate works with a cantilevered cross girder.
 *
 * @param halfSpacingM b_0
 * @param lengthM L_e
 */
public record EffectiveWidth(double halfSpacingM, double alpha0, double lengthM) {
    /** Up to this k there is no shear lag. */
    public static final double SLENDER = 0.02;

    /** At this k the report's two formulas meet. */
    public static final double WIDE = 0.7;

    public static EffectiveWidth of(double spacingM, double cantileverM, double deckMm, double stiffenersMm2) {
        double half = spacingM / 2;
        return new EffectiveWidth(
                half, stiffenersMm2 == 0 ? 1 : Math.sqrt(1 + stiffenersMm2 / (1000 * half * deckMm)), 2 * cantileverM);
    }

    public double k() {
        return alpha0 * halfSpacingM / lengthM;
    }

    public double beta() {
        double k = k();
        if (k <= SLENDER) {
            return 1;
        }
        return k <= WIDE ? 1 / (1 + 6 * (k - 1 / (2500 * k)) + 1.6 * k * k) : 1 / (8.6 * k);
    }

    /** On both sides of the web together. */
    public double widthM() {
        return 2 * beta() * halfSpacingM;
    }
}
