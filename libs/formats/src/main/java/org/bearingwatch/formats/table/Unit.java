package org.bearingwatch.formats.table;

import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A unit that a table may state.
 *
 * @param factor with {@code shift}, takes a value to mm, rad or °C
 */
record Unit(Kind kind, double factor, double shift) {
    enum Kind {
        LENGTH,
        ANGLE,
        TEMPERATURE,
        /** A transducer's signal, or a quantity that no sensor here measures. */
        OTHER
    }

    private static final Pattern DECORATION = Pattern.compile("[\\[\\]() ._]");
    private static final Pattern DEGREES_OF =
            Pattern.compile("^(°|o|\\*|deg(rees?)?|grad)(?=(c|f|k|celsius|fahrenheit|kelvin)$)");
    private static final Pattern OTHERS = Pattern.compile(
            "[mμu]?v(olts?)?|m?a|mv/v|v/v|k?hz|k?ohms?|ω|[km]?n|knm|[hkm]?pa|m?bar|%|%rh|m/s|m/s2|km/h|w/m\\^?2|[μu]m/m|[μu]ε|microstrain|counts?|digits?");

    /** Empty for text that is no unit known here, such as a logger's "Avg". */
    static Optional<Unit> of(String text) {
        String unit = simplified(text);
        return Optional.ofNullable(
                switch (unit) {
                    case "nm" -> text.contains("N") ? other() : length(1e-6);
                    case "μm", "um", "micron", "microns" -> length(1e-3);
                    case "mm", "millimeter", "millimeters", "millimetre", "millimetres" -> length(1);
                    case "cm" -> length(10);
                    case "dm" -> length(100);
                    case "m", "meter", "meters", "metre", "metres" -> length(1_000);
                    case "in", "inch", "inches" -> length(25.4);
                    case "ft", "feet" -> length(304.8);
                    case "rad" -> angle(1);
                    case "mrad", "mm/m", "‰" -> angle(1e-3);
                    case "μrad", "urad" -> angle(1e-6);
                    case "°", "o", "deg", "degree", "degrees", "grad" -> angle(Math.PI / 180);
                    case "mdeg", "m°" -> angle(Math.PI / 180_000);
                    case "arcmin" -> angle(Math.PI / 10_800);
                    case "arcsec" -> angle(Math.PI / 648_000);
                    case "gon" -> angle(Math.PI / 200);
                    case "mgon" -> angle(Math.PI / 200_000);
                    case "c", "celsius" -> new Unit(Kind.TEMPERATURE, 1, 0);
                    case "f", "fahrenheit" -> new Unit(Kind.TEMPERATURE, 5.0 / 9, -160.0 / 9);
                    case "k", "kelvin" -> new Unit(Kind.TEMPERATURE, 1, -273.15);
                    default -> OTHERS.matcher(unit).matches() ? other() : null;
                });
    }

    /** A UTF-8 file that was once opened as Windows-1252 has an Â before its ° and µ. */
    static String simplified(String text) {
        return DEGREES_OF
                .matcher(DECORATION
                        .matcher(Channels.loose(text.replace("Â", "")))
                        .replaceAll(""))
                .replaceFirst("");
    }

    private static Unit length(double millimetres) {
        return new Unit(Kind.LENGTH, millimetres, 0);
    }

    private static Unit angle(double radians) {
        return new Unit(Kind.ANGLE, radians, 0);
    }

    private static Unit other() {
        return new Unit(Kind.OTHER, 1, 0);
    }
}
