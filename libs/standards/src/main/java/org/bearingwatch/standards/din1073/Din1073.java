package org.bearingwatch.standards.din1073;

import java.util.Optional;
import org.bearingwatch.model.member.SteelGrade;
import org.bearingwatch.model.structure.BridgeClass;
import org.bearingwatch.model.structure.Contact;

/** DIN 1073:1974 Table 5, sliding and the fatigue combination. Stresses are in N/mm². */
public final class Din1073 {
    public static final double MODULUS_MPA = 210_000;

    /** §5.5. */
    public static final double SLIDING_SAFETY = 1.5;

    private Din1073() {}

    /** Row 1; also for compression that cannot buckle. */
    public static double tension(SteelGrade steel, StressCase loads) {
        return steel.isSt52() ? loads.of(240, 270) : loads.of(160, 180);
    }

    /** Row 2. */
    public static double compression(SteelGrade steel, StressCase loads) {
        return steel.isSt52() ? loads.of(210, 240) : loads.of(140, 160);
    }

    /** Row 3. */
    public static double shear(SteelGrade steel, StressCase loads) {
        return steel.isSt52() ? loads.of(139, 156) : loads.of(92, 104);
    }

    /** Row 7. */
    public static double combined(SteelGrade steel, StressCase loads) {
        return steel.isSt52() ? loads.of(270, 288) : loads.of(180, 192);
    }

    /** §5.5: concrete grips less where dowels are counted too. */
    public static double friction(Contact contact, boolean withDowels) {
        if (contact == Contact.STEEL) {
            return 0.10;
        }
        return withDowels ? 0.30 : 0.50;
    }

    /** §5.4: m. The text names class 60, and 30 and below. */
    public static Optional<Double> fatigueTrafficShare(BridgeClass bridgeClass) {
        return switch (bridgeClass) {
            case CLASS_60_30, CLASS_60 -> Optional.of(0.5);
            case CLASS_45, FOOTBRIDGE -> Optional.empty();
            default -> Optional.of(0.8);
        };
    }
}
