package org.bearingwatch.model.member;

/** Equal bars at equal distances. */
public record SpacedBars(double diameterMm, double spacingMm) {

    public double areaCm2PerM() {
        return 10 * Math.PI / 4 * diameterMm * diameterMm / spacingMm;
    }
}
