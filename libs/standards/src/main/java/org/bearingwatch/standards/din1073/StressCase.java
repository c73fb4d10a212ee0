package org.bearingwatch.standards.din1073;

/** DIN 1073 §4.1: which column of allowable values applies. */
public enum StressCase {
    H,
    HZ,
    HA;

    /** §8: under impact, one and a half times the value for main loads. */
    double of(double main, double additional) {
        return switch (this) {
            case H -> main;
            case HZ -> additional;
            case HA -> 1.5 * main;
        };
    }
}
