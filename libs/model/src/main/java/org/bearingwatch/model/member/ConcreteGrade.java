package org.bearingwatch.model.member;

import com.fasterxml.jackson.annotation.JsonValue;
import org.bearingwatch.model.Labelled;

/** Concrete, by its name of 1959 (B 300), 1972 (Bn 250), 1978 (B 25) or today (C20/25). */
public enum ConcreteGrade implements Labelled {
    B_225("B 225", 15, 12),
    B_300("B 300", 25, 20),
    B_450("B 450", 35, 30),
    B_600("B 600", 50, 40),
    BN_150("Bn 150", 15, 12),
    BN_250("Bn 250", 25, 20),
    BN_350("Bn 350", 35, 30),
    BN_450("Bn 450", 45, 35),
    BN_550("Bn 550", 55, 45),
    B_15("B 15", 15, 12),
    B_25("B 25", 25, 20),
    B_35("B 35", 35, 30),
    B_45("B 45", 45, 35),
    B_55("B 55", 55, 45),
    C12_15("C12/15", 15, 12),
    C16_20("C16/20", 20, 16),
    C20_25("C20/25", 25, 20),
    C25_30("C25/30", 30, 25),
    C30_37("C30/37", 35, 30),
    C35_45("C35/45", 45, 35),
    C40_50("C40/50", 50, 40),
    C45_55("C45/55", 55, 45),
    C50_60("C50/60", 55, 50);

    private final String label;
    private final double cubeMPa;
    private final double cylinderMPa;

    ConcreteGrade(String label, double cubeMPa, double cylinderMPa) {
        this.label = label;
        this.cubeMPa = cubeMPa;
        this.cylinderMPa = cylinderMPa;
    }

    @JsonValue
    @Override
    public String label() {
        return label;
    }

    /** β_wN, on cubes of 200 mm. */
    public double cubeMPa() {
        return cubeMPa;
    }

    /** f_ck. */
    public double cylinderMPa() {
        return cylinderMPa;
    }

    /** Whether β_wN is in its name, and not taken from a recalled table of equivalents. */
    public boolean namesCubeStrength() {
        return compareTo(BN_150) >= 0 && compareTo(B_55) <= 0;
    }
}
