package org.bearingwatch.formats.table;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bearingwatch.formats.text.Messages;
import org.bearingwatch.model.bridge.Sensor;

/** Units that a table states in a heading, a row or a column. They are checked, not converted. */
final class Units {
    private static final Pattern IN_HEADING = Pattern.compile("(.{1,300}?) ?[\\[(]([^\\[\\]()]{0,20})[\\])]");
    private static final Pattern KNOWN = Pattern.compile(
            "[cdmµμun]?m|in|inch|inches|ft|[mµμu]?rad|°|deg|degrees?|grad|gon|[cf]|k|kelvin|fahrenheit|m?v|ma|mv/v");

    private Units() {}

    /** A heading such as {@code W1 [mm]}. */
    record Heading(String name, String unit) {}

    static Heading split(String heading) {
        Matcher parts = IN_HEADING.matcher(heading);
        return parts.matches() ? new Heading(parts.group(1), parts.group(2)) : new Heading(heading, "");
    }

    /** Why the values cannot be taken as they stand. A scale other than ±1 is the engineer's own conversion. */
    static Optional<String> conflict(String stated, Sensor sensor) {
        String unit = simplified(stated);
        boolean calibrated = Math.abs(sensor.scale()) != 1 || (unit.equals("k") && sensor.offset() != 0);
        if (calibrated
                || !KNOWN.matcher(unit).matches()
                || unit.equals(simplified(sensor.measures().unit()))) {
            return Optional.empty();
        }
        return Optional.of("the values for sensor %s are in %s, not %s: convert them with its scale and offset"
                .formatted(
                        sensor.id(), Messages.excerpt(stated), sensor.measures().unit()));
    }

    private static String simplified(String unit) {
        return unit.toLowerCase(Locale.ROOT)
                .replaceAll("[\\[\\]() ]", "")
                .replaceFirst("^(°|º|deg|grad)(?=[cfk]$)", "");
    }
}
