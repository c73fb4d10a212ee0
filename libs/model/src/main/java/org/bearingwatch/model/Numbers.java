package org.bearingwatch.model;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Rounding and printing, the same wherever a person reads a number. */
public final class Numbers {
    private Numbers() {}

    /** Rounds to nine decimals, so that binary noise never decides on which side of a limit a value lies. */
    public static double tidy(double value) {
        return Math.abs(value) < 1e6 ? Math.rint(value * 1e9) / 1e9 + 0.0 : value;
    }

    /** At most {@code decimals} places, without trailing zeros, with a true minus sign. */
    public static String plain(double value, int decimals) {
        if (Double.isInfinite(value)) {
            return value > 0 ? "∞" : "−∞";
        }
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString()
                .replace('-', '−');
    }

    /** At most two decimals. */
    public static String plain(double value) {
        return plain(value, 2);
    }

    /** As {@link #plain(double)}, with a plus sign where the direction matters. */
    public static String signed(double value) {
        String text = plain(value);
        return value > 0 && !text.equals("0") ? "+" + text : text;
    }

    /** For example {@code −72 / +78}. */
    public static String signed(Range range) {
        return signed(range.min()) + " / " + signed(range.max());
    }
}
