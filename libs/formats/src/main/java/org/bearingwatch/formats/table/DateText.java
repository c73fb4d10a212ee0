package org.bearingwatch.formats.table;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The three numbers of a date, in the order in which a table writes them. */
record DateText(int first, int second, int third, Shape shape, int length) {
    /** Two-digit years from here on are of the twentieth century. */
    private static final int FIRST_OF_1900S = 70;

    private static final Pattern NUMERIC =
            Pattern.compile("(\\d{4}|\\d{1,2})([-/.]) ?(\\d{1,2})[-/.] ?(\\d{4}|\\d{1,2})(?![\\d:])");
    private static final Pattern BASIC = Pattern.compile("(\\d{4})(\\d{2})(\\d{2})(?=[T_ ]\\d{2}:?\\d{2})");
    private static final Pattern DAY_AND_NAME =
            Pattern.compile("(\\d{1,2})\\.?[- /]?(\\p{L}{3,9})\\.?[- /]?(\\d{4}|\\d{2})(?!\\d)");
    private static final Pattern NAME_AND_DAY = Pattern.compile("(\\p{L}{3,9})\\.? (\\d{1,2}),? (\\d{4})(?!\\d)");
    private static final List<Pattern> MONTHS = Stream.of(
                    "jan(uary?)?|jän(ner)?",
                    "feb(ruary?)?",
                    "mar(ch)?|mär(z)?|mrz",
                    "apr(il)?",
                    "ma[iy]",
                    "jun[ei]?",
                    "jul[iy]?",
                    "aug(ust)?",
                    "sep(t(ember)?)?",
                    "o[ck]t(ober)?",
                    "nov(ember)?",
                    "de[cz](ember)?")
            .map(names -> Pattern.compile(names, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE))
            .toList();

    enum Shape {
        /** Reads one way only. The numbers are year, month and day. */
        CERTAIN,
        /** Like 01/02/2025. */
        YEAR_LAST,
        /** Like 01.02.25: the day comes first, unless the year does. */
        SHORT_WITH_DOTS,
        /** Like 01/02/25. */
        SHORT
    }

    /** The date that the text starts with. It need not exist. */
    static Optional<DateText> of(String text) {
        if (text.length() < 6) {
            return Optional.empty();
        }
        Matcher numbers = NUMERIC.matcher(text);
        if (numbers.lookingAt()) {
            return numeric(numbers);
        }
        Matcher basic = BASIC.matcher(text);
        if (basic.lookingAt()) {
            return Optional.of(
                    new DateText(number(basic, 1), number(basic, 2), number(basic, 3), Shape.CERTAIN, basic.end()));
        }
        Matcher dayFirst = DAY_AND_NAME.matcher(text);
        Matcher nameFirst = NAME_AND_DAY.matcher(text);
        if (dayFirst.lookingAt()) {
            return named(dayFirst, 2, 1);
        }
        return nameFirst.lookingAt() ? named(nameFirst, 1, 2) : Optional.empty();
    }

    private static Optional<DateText> numeric(Matcher parts) {
        int firstDigits = parts.group(1).length();
        int lastDigits = parts.group(4).length();
        boolean dots = parts.group(2).equals(".");
        int one = number(parts, 1);
        int two = number(parts, 3);
        int three = number(parts, 4);
        if (firstDigits == 4) {
            return lastDigits == 4
                    ? Optional.empty()
                    : Optional.of(new DateText(one, two, three, Shape.CERTAIN, parts.end()));
        }
        if (lastDigits == 4) {
            return Optional.of(
                    dots
                            ? new DateText(three, two, one, Shape.CERTAIN, parts.end())
                            : new DateText(one, two, three, Shape.YEAR_LAST, parts.end()));
        }
        // A logger's firmware 10.2.14 looks the same, but has no time of day behind it and no padding.
        boolean likeAVersion = dots
                && parts.end() == parts.regionEnd()
                && (firstDigits == 1 || parts.group(3).length() == 1);
        return lastDigits == 1 || likeAVersion
                ? Optional.empty()
                : Optional.of(new DateText(one, two, three, dots ? Shape.SHORT_WITH_DOTS : Shape.SHORT, parts.end()));
    }

    private static Optional<DateText> named(Matcher parts, int nameGroup, int dayGroup) {
        return IntStream.range(0, MONTHS.size())
                .filter(index ->
                        MONTHS.get(index).matcher(parts.group(nameGroup)).matches())
                .mapToObj(index -> new DateText(
                        year(number(parts, 3)), index + 1, number(parts, dayGroup), Shape.CERTAIN, parts.end()))
                .findFirst();
    }

    private static int number(Matcher parts, int group) {
        return Integer.parseInt(parts.group(group));
    }

    private static int year(int written) {
        if (written >= 100) {
            return written;
        }
        return written + (written >= FIRST_OF_1900S ? 1900 : 2000);
    }

    static boolean startsWithDate(String cell) {
        return of(cell).isPresent();
    }

    static boolean isDateAlone(String cell) {
        return of(cell).filter(date -> date.length == cell.length()).isPresent();
    }

    /** Empty if there is no such day, or the spelling rules the order out. */
    Optional<LocalDate> in(ReadOptions.DateOrder order) {
        if (shape == Shape.CERTAIN) {
            return existing(first, second, third);
        }
        return switch (order) {
            case DAY_FIRST -> existing(year(third), second, first);
            case MONTH_FIRST -> existing(year(third), first, second);
            case YEAR_FIRST -> shape == Shape.YEAR_LAST ? Optional.empty() : existing(year(first), second, third);
        };
    }

    private static Optional<LocalDate> existing(int year, int month, int day) {
        return month >= 1 && month <= 12 && YearMonth.of(year, month).isValidDay(day)
                ? Optional.of(LocalDate.of(year, month, day))
                : Optional.empty();
    }
}
