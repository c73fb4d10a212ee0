package org.bearingwatch.model.report;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bearingwatch.model.Language;
import org.bearingwatch.model.Numbers;

/** The same statement in English and German, so that a stored report never depends on a later release's wording. */
public record Text(String en, String de) {
    public static final Text NONE = new Text("", "");

    private static final DateTimeFormatter GERMAN_DATE = DateTimeFormatter.ofPattern("dd.MM.uuuu", Locale.ROOT);
    private static final Pattern DECIMAL_POINT = Pattern.compile("(?<=\\d)\\.(?=\\d)");

    /**
     * Fills in each {@code %s}. A {@code Text} gives its own language, a {@code Double} at most two decimals with that
     * language's separator, a {@code LocalDate} its way of writing dates, and anything else stays as it is.
     */
    public static Text of(String en, String de, Object... values) {
        Text[] parts = new Text[values.length];
        Arrays.setAll(parts, index -> part(values[index]));
        return new Text(fill(en, parts, Text::en), fill(de, parts, Text::de));
    }

    /** A formula with numbers, which differs only in its decimal separator. It must hold no clause and no id. */
    public static Text formula(String pattern, Object... values) {
        return of(
                pattern,
                pattern.indexOf('.') < 0
                        ? pattern
                        : DECIMAL_POINT.matcher(pattern).replaceAll(","),
                values);
    }

    public static Text number(double value, int decimals) {
        String plain = Numbers.plain(value, decimals);
        return new Text(plain, plain.replace('.', ','));
    }

    /** At most two decimals, with a plus sign above zero. */
    public static Text signed(double value) {
        String signed = Numbers.signed(value);
        return new Text(signed, signed.replace('.', ','));
    }

    /** What reads alike in both languages, such as an id or a user's words. */
    public static Text same(String text) {
        return new Text(text, text);
    }

    public static Text date(LocalDate date) {
        return new Text(date.toString(), date.format(GERMAN_DATE));
    }

    public static Text join(String separator, List<Text> parts) {
        return new Text(
                parts.stream().map(Text::en).collect(Collectors.joining(separator)),
                parts.stream().map(Text::de).collect(Collectors.joining(separator)));
    }

    public Text then(Text more) {
        return new Text(en + more.en, de + more.de);
    }

    public String in(Language language) {
        return language == Language.DE ? de : en;
    }

    private static Text part(Object value) {
        if (value instanceof Double number) {
            return number(number, 2);
        }
        if (value instanceof LocalDate day) {
            return date(day);
        }
        return value instanceof Text text ? text : same(String.valueOf(value));
    }

    /** Knows only {@code %s} and {@code %%}. A report fills a hundred thousand, for which {@code Formatter} is slow. */
    private static String fill(String pattern, Text[] parts, Function<Text, String> language) {
        StringBuilder filled = new StringBuilder(pattern.length() + 16 * parts.length);
        int done = 0;
        int used = 0;
        for (int at = pattern.indexOf('%'); at >= 0; at = pattern.indexOf('%', done)) {
            filled.append(pattern, done, at);
            if (pattern.startsWith("%%", at)) {
                filled.append('%');
            } else if (pattern.startsWith("%s", at) && used < parts.length) {
                filled.append(language.apply(parts[used++]));
            } else {
                throw new IllegalArgumentException("nothing to fill in at " + at + " of: " + pattern);
            }
            done = at + 2;
        }
        return filled.append(pattern, done, pattern.length()).toString();
    }
}
