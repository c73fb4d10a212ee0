package org.bearingwatch.formats.table;

import static org.bearingwatch.formats.text.Messages.quote;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.regex.Pattern;
import org.bearingwatch.model.reading.Reading;

/** Numbers as tables spell them. */
final class NumberText {
    private static final int LONGEST = 64;
    private static final int QUICK_DIGITS = 12;
    private static final Pattern NO_VALUE = Pattern.compile(
            "[-+]?(nan|inf|infinity|∞)|#div/0!|#?n/?a|#nv|null|none|-{1,3}|[–—]", Pattern.CASE_INSENSITIVE);
    private static final Pattern GROUPED_WITH_POINT = Pattern.compile("[-+]?[1-9]\\d{0,2}([,' ’]\\d{3})+\\.\\d+");
    private static final Pattern GROUPED_WITH_COMMA = Pattern.compile("[-+]?[1-9]\\d{0,2}([.' ’]\\d{3})+,\\d+");
    /** Either a fraction or a whole number with its thousands marked. */
    private static final Pattern TWO_READINGS = Pattern.compile("[-+−]?[1-9]\\d{0,2}[.,]\\d{3}");

    private static final Pattern FRACTION = Pattern.compile("[-+−]?[\\d.,' ’]*[.,]\\d+([eE][-+]?\\d+)?");

    private NumberText() {}

    static boolean hasTwoReadings(String cell) {
        int mark = cell.length() - 4;
        return mark > 0
                && (cell.charAt(mark) == '.' || cell.charAt(mark) == ',')
                && TWO_READINGS.matcher(cell).matches();
    }

    static boolean isNumber(String cell) {
        return !cell.isEmpty() && cell.length() <= LONGEST && !Double.isNaN(spelledAnyWay(cell.replace('−', '-')));
    }

    static boolean isNumberOrNothing(String cell) {
        return cell.isEmpty() || isNumber(cell) || NO_VALUE.matcher(cell).matches();
    }

    /** For a format whose numbers have a decimal point for certain. */
    static String withoutDoubt(String number) {
        return hasTwoReadings(number) ? number + "0" : number;
    }

    /** As a spreadsheet shows it at most: to 15 digits, or whole. */
    static String spell(double value) {
        if (!Double.isFinite(value) || Math.abs(value) > 1e19 || (value != 0 && Math.abs(value) < 1e-20)) {
            return Double.toString(value);
        }
        BigDecimal exact = BigDecimal.valueOf(value);
        return withoutDoubt((value == Math.rint(value) ? exact : exact.round(new MathContext(15)))
                .stripTrailingZeros()
                .toPlainString());
    }

    /** The last point or comma of a number with a fraction. */
    static Optional<Character> markOf(String cell) {
        return cell.length() <= LONGEST && FRACTION.matcher(cell).matches()
                ? Optional.of(cell.lastIndexOf(',') > cell.lastIndexOf('.') ? ',' : '.')
                : Optional.empty();
    }

    /**
     * NaN for a cell that stands for no value.
     *
     * @param decimalMark the file's; it matters only for a number like 1,234
     * @param markIsChosen whether someone has said so, and the other mark may be taken for thousands
     */
    static double parse(String cell, char decimalMark, boolean markIsChosen) throws BadCell {
        if (cell.isEmpty()) {
            return Double.NaN;
        }
        double usual = usual(cell, decimalMark);
        if (!Double.isNaN(usual)) {
            return Reading.marksNoValue(usual) ? Double.NaN : usual + 0.0;
        }
        boolean grouped = cell.indexOf(decimalMark == '.' ? ',' : '.') >= 0 && hasTwoReadings(cell);
        if (grouped && !markIsChosen) {
            throw new BadCell("%s may be a fraction or thousands: the file's decimal mark is '%s'"
                    .formatted(quote(cell), decimalMark));
        }
        double value = cell.length() > LONGEST
                ? Double.NaN
                : spelledAnyWay((grouped ? cell.replaceAll("[.,]", "") : cell).replace('−', '-'));
        if (Double.isNaN(value)) {
            if (NO_VALUE.matcher(cell).matches()) {
                return Double.NaN;
            }
            throw new BadCell(quote(cell) + " is not a number");
        }
        if (Math.abs(value) > Reading.LARGEST_VALUE) {
            throw new BadCell(quote(cell) + " is too large to be a reading");
        }
        return Reading.marksNoValue(value) ? Double.NaN : value + 0.0;
    }

    /** The quick way for nearly all cells; NaN for the rest. One division of exact numbers rounds as parsing does. */
    private static double usual(String cell, char decimalMark) {
        boolean negative = cell.charAt(0) == '-';
        long digits = 0;
        int count = 0;
        double divisor = 0;
        for (int index = negative ? 1 : 0; index < cell.length(); index++) {
            char next = cell.charAt(index);
            if (next >= '0' && next <= '9' && ++count <= QUICK_DIGITS) {
                digits = 10 * digits + (next - '0');
                divisor *= 10;
            } else if (next == decimalMark && divisor == 0) {
                divisor = 1;
            } else {
                return Double.NaN;
            }
        }
        return count == 0 ? Double.NaN : (double) (negative ? -digits : digits) / Math.max(1, divisor);
    }

    private static double spelledAnyWay(String cell) {
        double value = plain(cell.replace(',', '.'));
        if (!Double.isNaN(value)) {
            return value;
        }
        if (GROUPED_WITH_POINT.matcher(cell).matches()) {
            return plain(cell.replaceAll("[,' ’]", ""));
        }
        return GROUPED_WITH_COMMA.matcher(cell).matches()
                ? plain(cell.replaceAll("[.' ’]", "").replace(',', '.'))
                : Double.NaN;
    }

    /** Java alone would also take hexadecimal, and read {@code 50F} as 50. */
    static double plain(String text) {
        for (int index = 0; index < text.length(); index++) {
            char next = text.charAt(index);
            if ((next < '0' || next > '9') && ".-+eE".indexOf(next) < 0) {
                return Double.NaN;
            }
        }
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
