package org.bearingwatch.cli.init;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.bearingwatch.formats.table.DataColumn;
import org.bearingwatch.model.bridge.Measures;

/** What a column probably measures, by its unit and its name. */
final class Guess {
    private static final Pattern NO_MEASUREMENT = words(
            "^(#|no|nr|id|index|rec|qn.*|rf_.*|eor)$|record|station|serial|status|flag|quality|batt|volt|humid|feucht|^rh\\b|wind|press|druck|minutes");
    private static final Pattern TEMPERATURE = words("temp|^t{1,2}([_\\d -]|$)|pt100|ntc");
    private static final Pattern ROTATION = words("rot|tilt|neig|incl|dreh|kipp");
    private static final Pattern AIR = words("air|luft|umgebung|ambient|au(ß|ss)en|^tt_");
    private static final Pattern TOP = words("top|oben|upper");
    private static final Pattern BOTTOM = words("bottom|unten|lower");
    private static final Pattern ACROSS = words("quer|transv|across");
    private static final Pattern GAP = words("gleitspalt|sliding.?gap");

    private Guess() {}

    private static Pattern words(String pattern) {
        return Pattern.compile(pattern, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }

    /** @param othersHaveUnits then one without is a counter or a flag */
    static Optional<Measures> of(DataColumn column, boolean othersHaveUnits) {
        String name = column.name();
        String base = column.baseUnit();
        if (NO_MEASUREMENT.matcher(name).find()
                || (base.isEmpty() && (othersHaveUnits || !column.unit().isEmpty()))) {
            return Optional.empty();
        }
        if (base.equals("°C")
                || (base.isEmpty()
                        && (TEMPERATURE.matcher(name).find()
                                || column.file().toLowerCase(Locale.ROOT).contains("temp")))) {
            return Optional.of(temperature(name));
        }
        if (base.equals("rad") || (base.isEmpty() && ROTATION.matcher(name).find())) {
            return Optional.of(Measures.ROTATION);
        }
        if (GAP.matcher(name).find()) {
            return Optional.of(Measures.SLIDING_GAP);
        }
        return Optional.of(ACROSS.matcher(name).find() ? Measures.TRANSVERSE_DISPLACEMENT : Measures.DISPLACEMENT);
    }

    private static Measures temperature(String name) {
        if (AIR.matcher(name).find()) {
            return Measures.AIR_TEMPERATURE;
        }
        if (TOP.matcher(name).find()) {
            return Measures.TOP_TEMPERATURE;
        }
        return BOTTOM.matcher(name).find() ? Measures.BOTTOM_TEMPERATURE : Measures.DECK_TEMPERATURE;
    }
}
