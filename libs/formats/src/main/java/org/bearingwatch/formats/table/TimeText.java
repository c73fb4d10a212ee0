package org.bearingwatch.formats.table;

import static org.bearingwatch.formats.text.Messages.quote;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bearingwatch.formats.table.ReadOptions.DateOrder;
import org.jspecify.annotations.Nullable;

/**
 * A time as a table spells it.
 *
 * @param offset null if the text names none
 * @param laterMillis to be added once the time has its zone, so that a run of seconds goes straight through a change of the clocks
 */
record TimeText(LocalDateTime local, @Nullable ZoneOffset offset, long laterMillis) {
    static final double LONGEST_RUN_SECONDS = 1e10;

    private static final String CLOCK = "(?<h>\\d{1,2}):(?<m>\\d{2})(?::(?<s>\\d{2})(?:[.,](?<fraction>\\d{1,9}))?)?"
            + " ?(?:(?<half>[AP])\\.? ?M\\.?)?";
    private static final String OFFSET = "(?<sign>[-+])(?<hours>\\d{1,2})(?::?(?<minutes>\\d{2}))?";
    private static final String ZONE = "(?<zone>Z|UTC|GMT|MES?Z|CES?T|[EMP][SD]T|CDT)";
    private static final String LATER = " later by ";

    private static final Pattern STARTS_WITH_CLOCK = Pattern.compile(CLOCK, Pattern.CASE_INSENSITIVE);
    private static final Pattern BASIC_CLOCK = Pattern.compile("^([T_ ]\\d{2})(\\d{2})(\\d{2})?(?![\\d:])");
    private static final Pattern AFTER_DATE = Pattern.compile(
            "(?:(?:T|_|-|,|[,.]? {1,9}(?:- )?)" + CLOCK + "(?: ?Uhr)? ?" + ZONE + "?(?:" + OFFSET + ")?)?(?:" + LATER
                    + "(?<later>-?\\d{1,14}) ms)?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern ZONE_IN_HEADING = Pattern.compile(
            "(?<![a-z])(?!Z)" + ZONE + "(?![a-z]) ?(?:" + OFFSET.replace("(?<hours>", " ?(?<hours>") + ")?",
            Pattern.CASE_INSENSITIVE);

    static boolean startsWithClock(String cell) {
        return STARTS_WITH_CLOCK.matcher(cell).lookingAt();
    }

    static String later(String start, double seconds) {
        return start + LATER + Math.round(seconds * 1000) + " ms";
    }

    /** As in {@code Time (UTC)} or {@code Date Time, GMT-04:00}. One like {@code MEZ/MESZ} names no offset. */
    static Optional<ZoneId> zoneInHeading(String heading) {
        Matcher zone = ZONE_IN_HEADING.matcher(heading.replace('−', '-'));
        try {
            Set<ZoneId> named = new HashSet<>();
            while (zone.find()) {
                named.add(offset(zone));
            }
            return named.size() == 1 ? named.stream().findFirst() : Optional.empty();
        } catch (DateTimeException noOffset) {
            return Optional.empty();
        }
    }

    /** @param order null if the file has not shown one */
    static TimeText parse(String text, @Nullable DateOrder order) throws BadCell {
        DateText date = DateText.of(text).orElse(null);
        Matcher parts = AFTER_DATE.matcher(date == null ? "" : withColons(text.substring(date.length())));
        if (date == null || !parts.matches()) {
            throw new BadCell(
                    text.isEmpty()
                            ? "the time is missing"
                            : quote(text) + " is not a time like 2025-12-31 23:50 or 31.12.2025 23:50");
        }
        try {
            boolean hasOffset = parts.group("zone") != null || parts.group("sign") != null;
            return new TimeText(
                    atClock(day(date, order, text), parts),
                    hasOffset ? offset(parts) : null,
                    parts.group("later") == null ? 0 : Long.parseLong(parts.group("later")));
        } catch (DateTimeException e) {
            throw new BadCell(quote(text) + " is an impossible date or time");
        }
    }

    private static String withColons(String rest) {
        Matcher basic = BASIC_CLOCK.matcher(rest);
        return basic.find() ? basic.replaceFirst(basic.group(3) == null ? "$1:$2" : "$1:$2:$3") : rest;
    }

    private static LocalDate day(DateText date, @Nullable DateOrder order, String text) throws BadCell {
        List<LocalDate> days = (order == null ? Stream.of(DateOrder.values()) : Stream.of(order))
                .flatMap(each -> date.in(each).stream())
                .distinct()
                .toList();
        if (days.size() > 1) {
            throw new BadCell(quote(text) + " may have the day or the month first");
        }
        return days.stream().findFirst().orElseThrow(() -> new DateTimeException("no such day"));
    }

    private static LocalDateTime atClock(LocalDate date, Matcher parts) {
        int hour = number(parts, "h");
        int minute = number(parts, "m");
        int second = number(parts, "s");
        String fraction = parts.group("fraction");
        int millis = fraction == null ? 0 : Integer.parseInt((fraction + "00").substring(0, 3));
        String half = parts.group("half");
        if (half != null) {
            if (hour > 12) {
                throw new DateTimeException("no such hour on a twelve-hour clock");
            }
            hour = hour % 12 + (half.equalsIgnoreCase("P") ? 12 : 0);
        }
        return hour == 24 && minute + second + millis == 0
                ? date.plusDays(1).atStartOfDay()
                : date.atTime(hour, minute, second, millis * 1_000_000);
    }

    private static ZoneOffset offset(Matcher parts) {
        if (parts.group("sign") != null) {
            int sign = parts.group("sign").equals("-") ? -1 : 1;
            return ZoneOffset.ofHoursMinutes(sign * number(parts, "hours"), sign * number(parts, "minutes"));
        }
        return ZoneOffset.ofHours(
                switch (parts.group("zone").toUpperCase(Locale.ROOT)) {
                    case "MESZ", "CEST" -> 2;
                    case "MEZ", "CET" -> 1;
                    case "EDT" -> -4;
                    case "EST", "CDT" -> -5;
                    case "MDT" -> -6;
                    case "MST", "PDT" -> -7;
                    case "PST" -> -8;
                    default -> 0;
                });
    }

    private static int number(Matcher parts, String group) {
        String digits = parts.group(group);
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
