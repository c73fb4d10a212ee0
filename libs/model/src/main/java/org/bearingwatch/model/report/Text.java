package org.bearingwatch.model.report;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
        return new Text(fill(en, values, Text::en), fill(de, values, Text::de));
    }

    /** A formula with numbers, which differs only in its decimal separator. It must hold no clause and no id. */
    public static Text formula(String pattern, Object... values) {
        return of(pattern, DECIMAL_POINT.matcher(pattern).replaceAll(","), values);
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

    private static String fill(String pattern, Object[] values, Function<Text, String> language) {
        return pattern.formatted(Stream.of(values)
                .map(value -> value instanceof Double number ? number(number, 2) : value)
                .map(value -> value instanceof LocalDate day ? date(day) : value)
                .map(value -> value instanceof Text text ? language.apply(text) : value)
                .toArray());
    }
}
