package org.bearingwatch.standards.handbook;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.OptionalDouble;
import org.bearingwatch.model.Range;
import org.bearingwatch.model.structure.Connection;
import org.bearingwatch.model.structure.Contact;

/** The joints of a bearing, from <i>Lager im Bauwesen</i> §4.2.3, for factored forces. Lengths in mm, forces in kN. */
public final class Joints {
    public static final String SOURCE = "Lager im Bauwesen §4.2.3, ";

    private static final double GAMMA_BOLT = 1.25;
    private static final double GAMMA_CONCRETE = 1.5;
    private static final Map<Integer, Double> STRESS_AREAS_MM2 =
            Map.of(12, 84.3, 16, 157.0, 20, 245.0, 22, 303.0, 24, 353.0, 27, 459.0, 30, 561.0, 36, 817.0);

    private Joints() {}

    /** f_ub: a hundred times the grade's first number. */
    public static double boltStrengthMPa(Connection.Bolts bolts) {
        return 100 * Math.floor(Double.parseDouble(bolts.grade()));
    }

    public static double stressAreaMm2(Connection.Bolts bolts) {
        return requireNonNull(STRESS_AREAS_MM2.get(bolts.diameterMm()), "no such bolt");
    }

    public static double shearAreaMm2(Connection.Bolts bolts) {
        return bolts.threadInJoint() ? stressAreaMm2(bolts) : Math.PI * bolts.diameterMm() * bolts.diameterMm() / 4;
    }

    /** α_v. */
    public static double shearFactor(Connection.Bolts bolts) {
        return bolts.threadInJoint() && bolts.grade().equals("10.9") ? 0.5 : 0.6;
    }

    /** (4.2) and (4.3), for one bolt. */
    public static double boltShear(Connection.Bolts bolts) {
        return shearFactor(bolts) * boltStrengthMPa(bolts) * shearAreaMm2(bolts) / GAMMA_BOLT / 1000;
    }

    /** (4.7), for one bolt. */
    public static double boltTension(Connection.Bolts bolts) {
        return 0.9 * boltStrengthMPa(bolts) * stressAreaMm2(bolts) / GAMMA_BOLT / 1000;
    }

    /** A normal clearance hole. */
    private static double holeMm(Connection.Bolts bolts) {
        return bolts.diameterMm() + (bolts.diameterMm() < 16 ? 1 : bolts.diameterMm() < 27 ? 2 : 3);
    }

    /** α_b. Without a pitch, no bolt stands behind another. */
    public static double bearingFactor(Connection.Bolts bolts, double edgeMm) {
        Double pitch = bolts.pitchMm();
        double byPitch = pitch == null ? 1 : pitch / (3 * holeMm(bolts)) - 0.25;
        return Math.max(0, Math.min(1, Math.min(edgeMm / (3 * holeMm(bolts)), byPitch)));
    }

    /** The book prints the bolt's strength in (4.5), but the plate may be the weaker. */
    public static double bearingStrengthMPa(Connection.Bolts bolts) {
        return Math.min(boltStrengthMPa(bolts), bolts.plateStrengthMPa());
    }

    /** (4.5), for one hole. */
    public static double holeBearing(Connection.Bolts bolts, double plateMm, double edgeMm) {
        return 2.5
                * bearingFactor(bolts, edgeMm)
                * bearingStrengthMPa(bolts)
                * bolts.diameterMm()
                * plateMm
                / GAMMA_BOLT
                / 1000;
    }

    /** (4.13) and (4.14): the throats that a fillet weld may have. */
    public static Range weldThroatMm(Connection.Weld weld) {
        return new Range(Math.max(5, Math.sqrt(weld.thickerPlateMm()) - 0.5), 0.7 * weld.thinnerPlateMm());
    }

    /** μ_d of (4.30). */
    public static double friction(Connection connection) {
        if (connection.ignoreFriction()) {
            return 0;
        }
        return connection.contact() == Contact.STEEL ? 0.2 : 0.5;
    }

    /** Table 4.5, for one stud: the next lower entry, and none below the table or outside its conditions. */
    public static OptionalDouble studShear(Connection.Studs studs, double concreteMPa) {
        if (concreteMPa < 25
                || studs.diameterMm() < 19
                || studs.spacingMm() < 5 * studs.diameterMm()
                || !studs.confined()) {
            return OptionalDouble.empty();
        }
        boolean thick = studs.diameterMm() >= 22;
        return OptionalDouble.of(concreteMPa >= 35 ? (thick ? 121.5 : 98) : (thick ? 91 : 73));
    }

    /** A_L′ and A_B′: the parts of plate and plinth that are centred on the load. */
    public record Areas(double plateMm2, double plinthMm2) {}

    /** (4.15) to (4.22) for a rectangular plate; (4.26) to (4.29) for a round one, with the root that (4.28) has lost. */
    public static Areas areas(Connection.Plate plate, Connection.Plinth plinth, double alongMm, double acrossMm) {
        Double width = plate.acrossMm();
        if (width != null) {
            return new Areas(
                    centred(plate.alongMm(), alongMm) * centred(width, acrossMm),
                    centred(plinth.alongMm(), alongMm) * centred(plinth.acrossMm(), acrossMm));
        }
        double eccentricity = Math.hypot(alongMm, acrossMm);
        double plinthDiameter = Math.sqrt(plinth.alongMm() * plinth.acrossMm() / 0.7854);
        return new Areas(circle(plate.alongMm(), eccentricity), circle(plinthDiameter, eccentricity));
    }

    private static double centred(double sideMm, double eccentricityMm) {
        return Math.max(0, sideMm - 2 * eccentricityMm);
    }

    /** (4.26) and (4.27): the part of a circle that is centred on an eccentric load, mm². */
    private static double circle(double diameterMm, double eccentricityMm) {
        return Math.max(0, 1 - 0.75 * Math.PI * eccentricityMm / diameterMm) * 0.7854 * diameterMm * diameterMm;
    }

    /** (4.23) and (4.24). */
    public static double concreteResistance(Areas areas, double concreteMPa) {
        double area = Math.min(Math.sqrt(areas.plateMm2() * areas.plinthMm2()), 3.3 * areas.plateMm2());
        return area * concreteMPa / GAMMA_CONCRETE / 1000;
    }
}
