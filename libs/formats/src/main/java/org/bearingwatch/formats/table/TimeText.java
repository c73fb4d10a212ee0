package org.bearingwatch.formats.table;

import static org.bearingwatch.formats.text.Messages.quote;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A time as a table spells it.
 *
 * @param offset null if the text names none
 */
record TimeText(LocalDateTime local, @Nullable ZoneOffset offset) {
    private static final String DATE = "(?:(?<year>\\d{4})[-/.](?<month>\\d{1,2})[-/.](?<day>\\d{1,2})"
            + "|(?<first>\\d{1,2})(?<mark>[-/.])(?<second>\\d{1,2})[-/.](?<lastYear>\\d{4}))(?!\\d)";
    private static final String CLOCK = "(?<h>\\d{1,2}):(?<m>\\d{2})(?::(?<s>\\d{2})(?:[.,](?<fraction>\\d{1,9}))?)?"
            + " ?(?:(?<half>[AP])\\.?M\\.?)?";
    private static final String OFFSET = "(?<sign>[-+])(?<hours>\\d{1,2})(?::?(?<minutes>\\d{2}))?";

    private static final Pattern STARTS_WITH_DATE = Pattern.compile(DATE);
    private static final Pattern STARTS_WITH_CLOCK = Pattern.compile(CLOCK);
    private static final Pattern WHOLE = Pattern.compile(
            DATE + "(?:(?:T|_|,? {1,9})" + CLOCK + " ?(?<utc>Z|UTC|GMT)?(?:" + OFFSET + ")?)?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern OFFSET_IN_HEADING =
            Pattern.compile("(?<![a-z])(?:UTC|GMT)(?![a-z]) ?(?:" + OFFSET + ")?", Pattern.CASE_INSENSITIVE);

    /** Of a date that ends with its year. With dots, the day always comes first. */
    enum DateOrder {
        DAY_FIRST,
        MONTH_FIRST,
        UNKNOWN
    }

    static boolean startsWithDate(String cell) {
        return STARTS_WITH_DATE.matcher(cell).lookingAt();
    }

    static boolean isDateAlone(String cell) {
        return STARTS_WITH_DATE.matcher(cell).matches();
    }

    /** Whether the date is spelled in a way that some write day first and others month first. */
    static boolean needsOrder(String text) {
        Matcher date = STARTS_WITH_DATE.matcher(text);
        return date.lookingAt()
                && date.group("mark") != null
                && !date.group("mark").equals(".");
    }

    static boolean startsWithClock(String cell) {
        return STARTS_WITH_CLOCK.matcher(cell).lookingAt();
    }

    /** Empty if the text reads the same in either order; {@code UNKNOWN} if it could be either of two dates. */
    static Optional<DateOrder> orderShownBy(String text) {
        Matcher date = STARTS_WITH_DATE.matcher(text);
        if (!needsOrder(text) || !date.lookingAt()) {
            return Optional.empty();
        }
        int first = number(date, "first");
        int second = number(date, "second");
        if (first == second || Math.min(first, second) > 12) {
            return Optional.empty();
        }
        if (first > 12) {
            return Optional.of(DateOrder.DAY_FIRST);
        }
        return Optional.of(second > 12 ? DateOrder.MONTH_FIRST : DateOrder.UNKNOWN);
    }

    /** As in {@code Time (UTC)} or {@code Date Time, GMT-04:00}. */
    static Optional<ZoneId> zoneInHeading(String heading) {
        Matcher zone = OFFSET_IN_HEADING.matcher(heading);
        try {
            return zone.find() ? Optional.of(offset(zone)) : Optional.empty();
        } catch (DateTimeException noOffset) {
            return Optional.empty();
        }
    }

    static TimeText parse(String text, DateOrder order) throws BadCell {
        Matcher parts = WHOLE.matcher(text);
        if (!parts.matches()) {
            throw new BadCell(
                    text.isEmpty()
                            ? "the time is missing"
                            : quote(text) + " is not a time like 2025-12-31 23:50 or 31.12.2025 23:50");
        }
        if (order == DateOrder.UNKNOWN && orderShownBy(text).equals(Optional.of(DateOrder.UNKNOWN))) {
            throw new BadCell(quote(text) + " may have the day or the month first");
        }
        try {
            boolean hasOffset = parts.group("utc") != null || parts.group("sign") != null;
            return new TimeText(atClock(date(parts, order), parts), hasOffset ? offset(parts) : null);
        } catch (DateTimeException e) {
            throw new BadCell(quote(text) + " is an impossible date or time");
        }
    }

    private static LocalDate date(Matcher parts, DateOrder order) {
        if (parts.group("year") != null) {
            return LocalDate.of(number(parts, "year"), number(parts, "month"), number(parts, "day"));
        }
        boolean monthFirst =
                order == DateOrder.MONTH_FIRST && !parts.group("mark").equals(".");
        return LocalDate.of(
                number(parts, "lastYear"),
                number(parts, monthFirst ? "first" : "second"),
                number(parts, monthFirst ? "second" : "first"));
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
        int sign = "-".equals(parts.group("sign")) ? -1 : 1;
        return ZoneOffset.ofHoursMinutes(sign * number(parts, "hours"), sign * number(parts, "minutes"));
    }

    private static int number(Matcher parts, String group) {
        String digits = parts.group(group);
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
