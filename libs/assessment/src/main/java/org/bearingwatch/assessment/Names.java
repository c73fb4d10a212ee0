package org.bearingwatch.assessment;

import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.structure.Action;
import org.bearingwatch.standards.din1072.LoadCase;

/** What actions and load cases are called in a report. */
final class Names {
    private Names() {}

    static String symbol(Action action) {
        return switch (action) {
            case PERMANENT -> "G";
            case TRAFFIC -> "Q";
            case SETTLEMENT -> "Δs";
            case POSSIBLE_SETTLEMENT -> "Δs_m";
            case JACKING -> "J";
            case GRADIENT -> "ΔT";
            case WIND_WITH_TRAFFIC -> "W_q";
            case WIND_WITHOUT_TRAFFIC -> "W";
            case BRAKING -> "B";
            case BEARING_RESISTANCE -> "F";
            case RESTRAINT -> "Z";
            case PIER_IMPACT_ALONG -> "A_x";
            case PIER_IMPACT_ACROSS -> "A_y";
            case KERB_IMPACT -> "A_k";
            case OVERTURNING_LANE -> "p5";
        };
    }

    static Text of(Action action) {
        return switch (action) {
            case PERMANENT -> new Text("Permanent loads", "Ständige Lasten");
            case TRAFFIC -> new Text("Traffic, with φ", "Verkehrsregellast, mit φ");
            case SETTLEMENT -> new Text("Probable settlement", "Wahrscheinliche Setzung");
            case POSSIBLE_SETTLEMENT -> new Text("Possible settlement", "Mögliche Setzung");
            case JACKING -> new Text("Jacking by 1 cm", "Anheben um 1 cm");
            case GRADIENT -> new Text("Temperature gradient", "Temperaturunterschied");
            case WIND_WITH_TRAFFIC -> new Text("Wind with traffic", "Wind mit Verkehr");
            case WIND_WITHOUT_TRAFFIC -> new Text("Wind without traffic", "Wind ohne Verkehr");
            case BRAKING -> new Text("Braking", "Bremslast");
            case BEARING_RESISTANCE -> new Text("Friction and restoring forces", "Reibung und Rückstellkräfte");
            case RESTRAINT -> new Text("Restraint of a seized bearing", "Zwang eines blockierten Lagers");
            case PIER_IMPACT_ALONG -> new Text("Pier impact, along", "Stützenanprall, längs");
            case PIER_IMPACT_ACROSS -> new Text("Pier impact, across", "Stützenanprall, quer");
            case KERB_IMPACT -> new Text("Kerb impact", "Seitenstoß");
            case OVERTURNING_LANE -> new Text("Main lane alone, 9 kN/m²", "Hauptspur allein, 9 kN/m²");
        };
    }

    static Text of(LoadCase loadCase) {
        Text name =
                switch (loadCase) {
                    case H -> new Text("H", "H");
                    case H_JACKING -> new Text("H, jacking with half the traffic", "H, Anheben mit halbem Verkehr");
                    case HZ_FULL_TRAFFIC ->
                        new Text(
                                "HZ, full traffic and 0.7 of the gradient",
                                "HZ, voller Verkehr und 0,7facher Temperaturunterschied");
                    case HZ_FULL_GRADIENT ->
                        new Text(
                                "HZ, 0.7 of the traffic and the full gradient",
                                "HZ, 0,7facher Verkehr und voller Temperaturunterschied");
                    case HZ_WITHOUT_TRAFFIC -> new Text("HZ, without traffic", "HZ, ohne Verkehr");
                    case HZ_JACKING -> new Text("HZ, jacking with half the traffic", "HZ, Anheben mit halbem Verkehr");
                    case HZ_OVERTURNING_LANE -> new Text("main lane alone", "Hauptspur allein");
                    case S_PIER_ALONG, S_PIER_ACROSS -> new Text("H with pier impact", "H mit Stützenanprall");
                    case S_KERB -> new Text("H with kerb impact", "H mit Seitenstoß");
                };
        return Text.of("Load case: %s", "Lastfall: %s", name);
    }
}
