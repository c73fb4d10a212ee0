package org.bearingwatch.model.bridge;

import java.util.regex.Pattern;

/** The form of bridge, bearing, axis and sensor ids, which travel in URLs, Kafka keys and InfluxDB tags. */
public final class Ids {
    public static final String RULE = "1 to 64 letters, digits, '.', '_' or '-', starting with a letter or digit";

    private static final Pattern VALID = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._-]{0,63}");

    private Ids() {}

    public static boolean isValid(String id) {
        return isPlain(id) || VALID.matcher(id).matches();
    }

    /** The usual case, which every reading passes, without the pattern. */
    private static boolean isPlain(String id) {
        for (int index = 0; index < id.length(); index++) {
            char each = id.charAt(index);
            boolean joiner = index > 0 && (each == '.' || each == '_' || each == '-');
            if (!joiner && (each > 'z' || !Character.isLetterOrDigit(each))) {
                return false;
            }
        }
        return !id.isEmpty() && id.length() <= 64;
    }
}
