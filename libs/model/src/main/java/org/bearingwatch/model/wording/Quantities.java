package org.bearingwatch.model.wording;

import java.util.Locale;
import org.bearingwatch.model.bridge.Measures;
import org.bearingwatch.model.report.Text;

/** Numbers with their units, as each language writes them. */
public final class Quantities {
    private Quantities() {}

    public static Text name(Measures measures) {
        String german =
                switch (measures) {
                    case DISPLACEMENT -> "Längsverschiebung";
                    case TRANSVERSE_DISPLACEMENT -> "Querverschiebung";
                    case ROTATION -> "Verdrehung";
                    case SLIDING_GAP -> "Gleitspalt";
                    case DECK_TEMPERATURE -> "Bauwerkstemperatur";
                    case TOP_TEMPERATURE -> "Temperatur oben";
                    case BOTTOM_TEMPERATURE -> "Temperatur unten";
                    case MEMBER_TEMPERATURE -> "Bauteiltemperatur";
                    case BEARING_TEMPERATURE -> "Lagertemperatur";
                    case AIR_TEMPERATURE -> "Lufttemperatur";
                };
        return new Text(measures.label().replace('-', ' '), german);
    }

    /** With a plus sign where the unit has a direction. */
    public static Text signed(double value, String unit) {
        return switch (unit) {
            case "mm", "°C", "K" -> Text.of("%s %s", "%s %s", Text.signed(value), unit);
            default -> size(value, unit);
        };
    }

    /** For what has no direction. */
    public static Text size(double value, String unit) {
        return switch (unit) {
            case "rad" -> Text.of("%s rad", "%s rad", Text.number(value, 6));
            case "checks" -> count(Math.round(value), new Text("check", "Nachweis"), new Text("checks", "Nachweise"));
            case "yr" -> Text.of("%s yr", value == 1 ? "%s Jahr" : "%s Jahre", value);
            case "days" -> count((long) value, new Text("day", "Tag"), new Text("days", "Tage"));
            case "readings" ->
                count(Math.round(value), new Text("reading", "Messwert"), new Text("readings", "Messwerte"));
            default -> Text.of("%s %s", "%s %s", value, unit);
        };
    }

    public static Text count(long count, Text one, Text many) {
        return Text.of("%s %s", "%s %s", whole(count), count == 1 ? one : many);
    }

    /** With its thousands set apart. */
    public static Text whole(long number) {
        return new Text(String.format(Locale.ENGLISH, "%,d", number), String.format(Locale.GERMAN, "%,d", number));
    }
}
