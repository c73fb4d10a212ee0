package org.bearingwatch.model;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** The one spelling that nearly every logger sends, read ten times as fast as a formatter does. */
public final class PlainIsoTime {
    private static final String SHAPE = "0000-00-00T00:00:00";

    private PlainIsoTime() {}

    /** Null unless it is valid, and has seconds, none or three decimals, and {@code Z} or an offset like +01:00. */
    public static @Nullable Instant parse(String text) {
        if (!fits(text, 0, SHAPE)) {
            return null;
        }
        boolean decimals = fits(text, SHAPE.length(), ".000");
        int zone = SHAPE.length() + (decimals ? 4 : 0);
        int sign = fits(text, zone, "+00:00") ? 1 : fits(text, zone, "-00:00") ? -1 : 0;
        if (sign == 0 ? text.length() != zone + 1 || text.charAt(zone) != 'Z' : text.length() != zone + 6) {
            return null;
        }
        try {
            ZoneOffset offset = sign == 0
                    ? ZoneOffset.UTC
                    : ZoneOffset.ofHoursMinutes(sign * number(text, zone + 1, 2), sign * number(text, zone + 4, 2));
            return LocalDateTime.of(
                            number(text, 0, 4),
                            number(text, 5, 2),
                            number(text, 8, 2),
                            number(text, 11, 2),
                            number(text, 14, 2),
                            number(text, 17, 2),
                            decimals ? 1_000_000 * number(text, 20, 3) : 0)
                    .toInstant(offset);
        } catch (DateTimeException e) {
            return null;
        }
    }

    /** A zero in the shape stands for any digit. */
    private static boolean fits(String text, int from, String shape) {
        if (text.length() < from + shape.length()) {
            return false;
        }
        for (int index = 0; index < shape.length(); index++) {
            char found = text.charAt(from + index);
            if (shape.charAt(index) == '0' ? found < '0' || found > '9' : found != shape.charAt(index)) {
                return false;
            }
        }
        return true;
    }

    private static int number(String text, int from, int digits) {
        return Integer.parseInt(text, from, from + digits, 10);
    }
}
