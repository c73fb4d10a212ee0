package org.bearingwatch.formats.table;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a column's heading says. */
final class Headings {
    static final List<String> SENSOR = List.of("sensor", "sensorid", "sensorname", "channel", "kanal", "messstelle");
    static final List<String> VALUE = List.of("value", "reading", "wert", "messwert");
    static final List<String> UNIT = List.of("unit", "einheit");
    static final List<String> BRIDGE = List.of("bridge");

    private static final Pattern TIME = Pattern.compile(
            "(unix|epoch|posix|utc)?(time|timestamp|ts|date|datetime|zeit|uhrzeit|zeitstempel|zeitpunkt|datum|datum(uhr)?zeit|messdatum|epoch|unix)"
                    + "(utc|gmt\\d*|unix|epoch)?(s|ms|us|ns|sec|seconds|millis|milliseconds)?");

    /** The logger's serial numbers, and a label, that HOBOware puts behind the name and unit. */
    private static final Pattern HOBO =
            Pattern.compile("(.{1,300}?) ?\\(LGR S/N:[^()]{0,200}?(?:LBL: ?([^()]{1,200}))?\\)");

    private static final Pattern BRACKETED = Pattern.compile("(.{1,300}?) {0,9}[\\[(]([^\\[\\]()]{0,20})[\\])]");
    private static final Pattern APPENDED = Pattern.compile("(.{1,300}?)(?:, ?| in | / | )([^ ,]{1,12})");
    private static final Pattern CHANNEL_NUMBER =
            Pattern.compile("(.{1,300}?) {1,9}CH=\\d{1,9}|Ch: ?\\d{1,3} - (.{1,300})");
    private static final Pattern NOT_IN_KEY = Pattern.compile("[^\\p{L}\\p{N}]");

    private Headings() {}

    /** @param names the shorter ways to name the column, the most exact first */
    record Heading(List<String> names, String unit) {
        /** Without the unit and the serial numbers. */
        String name() {
            return names.get(0);
        }
    }

    /** For example {@code W1 [mm]}, {@code Temp, °F (LGR S/N: 1, LBL: deck)} or {@code IWA CH=25}. */
    static Heading split(String heading) {
        Matcher hobo = HOBO.matcher(heading);
        String rest = hobo.matches() ? hobo.group(1) : heading;
        Matcher bracketed = BRACKETED.matcher(rest);
        Matcher appended = APPENDED.matcher(rest);
        Matcher withUnit = bracketed.matches()
                ? bracketed
                : appended.matches() && isAppendedUnit(rest, appended) ? appended : null;
        String name = withUnit == null ? rest : withUnit.group(1);
        List<String> names = new ArrayList<>(List.of(name, rest));
        if (hobo.matches() && hobo.group(2) != null) {
            names.add(hobo.group(2));
        }
        Matcher numbered = CHANNEL_NUMBER.matcher(name);
        if (numbered.matches()) {
            names.add(requireNonNullElse(numbered.group(1), numbered.group(2)));
        }
        return new Heading(names, withUnit == null ? "" : withUnit.group(2));
    }

    /** "Lager C" is no temperature, and "Achse M" no length. */
    private static boolean isAppendedUnit(String heading, Matcher parts) {
        String unit = parts.group(2);
        boolean afterSpaceAlone = parts.start(2) == parts.end(1) + 1 && heading.charAt(parts.end(1)) == ' ';
        return Unit.of(unit).isPresent() && !unit.matches("[A-Z]|in") && (!afterSpaceAlone || unit.length() > 1);
    }

    /** Letters and digits only, in lower case, without a unit. */
    static String key(String heading) {
        return NOT_IN_KEY.matcher(Channels.loose(split(heading).name())).replaceAll("");
    }

    static boolean namesTime(String heading) {
        return TIME.matcher(key(heading)).matches();
    }
}
