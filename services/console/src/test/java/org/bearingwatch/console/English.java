package org.bearingwatch.console;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds English in what should be German. */
public final class English {
    /** Words that German does not have: the commonest of English, and those of this field. */
    private static final Pattern TELLTALE = Pattern.compile(
            "(?iU)(?<![\\w./-])(the|a|and|or|of|to|is|are|not|no|with|from|for|by|at|on|it|its|this|has|have|than|each|"
                    + "ago|none|yet|until|more|less|below|above|between|new|newest|latest|open|closed?|cleared|show|next|previous|search|state|"
                    + "bearings?|bridges?|alerts?|readings?|reports?|sensors|limits?|checks?|days?|hours?|years?|minutes|data|time|axis|deck|steel|concrete|"
                    + "composite|movement|travel|capacity|design|range|temperatures?|sliding|seal|path|table|warning|critical|advisory|unknown|stale|fresh|"
                    + "inspection|maintenance|acknowledged?|comment|measured|fit|slope|main|simple|tested|service|play)(?![\\w-]|\\.\\w)");

    /** But not in a date, a clause or a count of thousands. */
    private static final Pattern DECIMAL_POINT = Pattern.compile(
            "(?<![§\\d.])\\d+\\.\\d+ ?(mm|m|K|°C|rad|kN|%|h|×)(?![a-z])|\\d{1,2} (Jan|May|Oct|Dec) \\d{4}");

    private English() {}

    /** Each find with a little of what surrounds it. */
    public static List<String> in(String text) {
        return Stream.of(TELLTALE, DECIMAL_POINT)
                .flatMap(pattern -> pattern.matcher(text).results())
                .filter(found -> !found.group().equals("A"))
                .map(found -> found.group() + " in «"
                        + text.substring(Math.max(0, found.start() - 25), Math.min(text.length(), found.end() + 25))
                                .replaceAll("\\s+", " ")
                        + "»")
                .toList();
    }
}
