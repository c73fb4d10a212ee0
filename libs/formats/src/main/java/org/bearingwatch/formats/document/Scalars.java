package org.bearingwatch.formats.document;

import static org.bearingwatch.formats.text.Messages.quote;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.bearingwatch.formats.text.Messages;
import org.bearingwatch.model.Numbers;
import org.bearingwatch.model.bridge.Ids;
import org.bearingwatch.model.reading.Reading;

/** Gives written text the type that its field declares. */
final class Scalars {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
    private static final DateTimeFormatter GERMAN_DATE =
            DateTimeFormatter.ofPattern("d.M.uuuu", Locale.ROOT).withResolverStyle(ResolverStyle.STRICT);
    private static final Duration LONGEST_DURATION = Duration.ofDays(3_660);

    private Scalars() {}

    /** The text does not fit the field. */
    static final class Mismatch extends Exception {
        private static final long serialVersionUID = 1L;

        Mismatch(String message) {
            super(message, null, false, false);
        }
    }

    static JsonNode convert(Node.Scalar scalar, Declaration declared) throws Mismatch {
        return switch (declared.type()) {
            case "number" -> DoubleNode.valueOf(number(scalar, declared));
            case "integer" -> IntNode.valueOf(listed(whole(number(scalar, declared)), declared.choices()));
            case "boolean" -> BooleanNode.valueOf(flag(scalar));
            default -> TextNode.valueOf(text(scalar.text(), declared));
        };
    }

    private static double number(Node.Scalar scalar, Declaration declared) throws Mismatch {
        String text = scalar.text().replace('−', '-');
        if (!NUMBER.matcher(text).matches()) {
            throw new Mismatch("must be a number such as 12.5, with a decimal point and no unit, not " + quote(text));
        }
        if (scalar.quoted()) {
            throw new Mismatch("must be a number, not text: leave out the quotes");
        }
        double value = Double.parseDouble(text) + 0.0;
        double above = declared.bound("exclusiveMinimum", Double.NEGATIVE_INFINITY);
        double least = declared.bound("minimum", -Double.MAX_VALUE);
        double most = declared.bound("maximum", Double.MAX_VALUE);
        String instead = ", not " + Messages.excerpt(text);
        if (value < least) {
            throw new Mismatch("must be at least " + Numbers.plain(least, 9) + instead);
        }
        if (value <= above) {
            throw new Mismatch("must be above " + Numbers.plain(above, 9) + instead);
        }
        if (value > most) {
            throw new Mismatch("must be at most " + Numbers.plain(most, 9) + instead);
        }
        return value;
    }

    private static int whole(double value) throws Mismatch {
        if (value != (int) value) {
            throw new Mismatch("must be a whole number, not " + value);
        }
        return (int) value;
    }

    private static int listed(int value, List<String> choices) throws Mismatch {
        if (!choices.isEmpty() && !choices.contains(Integer.toString(value))) {
            throw new Mismatch(value + " is not one of " + String.join(", ", choices));
        }
        return value;
    }

    private static boolean flag(Node.Scalar scalar) throws Mismatch {
        return switch (scalar.quoted() ? "" : scalar.text().toLowerCase(Locale.ROOT)) {
            case "true", "yes" -> true;
            case "false", "no" -> false;
            default -> throw new Mismatch("must be true or false without quotes, not " + quote(scalar.text()));
        };
    }

    private static String text(String text, Declaration declared) throws Mismatch {
        if (MaterialNames.DEFINITIONS.contains(declared.definition())) {
            return choice(MaterialNames.listed(text, declared.choices()), declared.choices());
        }
        return switch (declared.definition()) {
            case "id" -> id(text);
            case "duration" -> duration(text, declared).toString();
            case "instant" -> instant(text).toString();
            case "date" -> date(text).toString();
            case "time" -> timeOfDay(text, declared).toString();
            case "timeZone" -> zone(text).getId();
            default -> declared.choices().isEmpty() ? prose(text.strip(), declared) : choice(text, declared.choices());
        };
    }

    private static String id(String text) throws Mismatch {
        if (!Ids.isValid(text)) {
            throw new Mismatch(quote(text) + " is not a valid id: use " + Ids.RULE);
        }
        return text;
    }

    private static Duration duration(String text, Declaration declared) throws Mismatch {
        if (!text.matches(declared.keywords().path("pattern").asText())) {
            throw new Mismatch(quote(text) + " is not a duration: write it like PT30S, PT10M, PT1H or P14D");
        }
        Mismatch tooLong = new Mismatch("must be at most P" + LONGEST_DURATION.toDays() + "D, not " + quote(text));
        try {
            Duration duration = Duration.parse(text);
            if (duration.compareTo(LONGEST_DURATION) > 0) {
                throw tooLong;
            }
            return duration;
        } catch (DateTimeException overflow) {
            throw tooLong;
        }
    }

    private static Instant instant(String text) throws Mismatch {
        try {
            OffsetDateTime time = OffsetDateTime.parse(text.replace(' ', 'T'));
            if (time.toInstant().isBefore(Reading.EARLIEST) || time.getYear() > 9999) {
                throw new Mismatch("must lie between the years 1971 and 9999, not " + quote(text));
            }
            return time.toInstant();
        } catch (DateTimeException e) {
            throw new Mismatch(quote(text) + " is not a time with an offset: write it like 2025-06-30T14:00:00+02:00");
        }
    }

    private static LocalDate date(String text) throws Mismatch {
        try {
            LocalDate date = LocalDate.parse(text, text.contains(".") ? GERMAN_DATE : DateTimeFormatter.ISO_LOCAL_DATE);
            if (date.getYear() < 1900 || date.getYear() > 9999) {
                throw new Mismatch("must lie between the years 1900 and 9999, not " + quote(text));
            }
            return date;
        } catch (DateTimeException e) {
            throw new Mismatch(quote(text) + " is not a date: write it like 2025-05-03 or 03.05.2025");
        }
    }

    private static LocalTime timeOfDay(String text, Declaration declared) throws Mismatch {
        if (!text.matches(declared.keywords().path("pattern").asText())) {
            throw new Mismatch(quote(text) + " is not a time of day: write it like 14:30");
        }
        return LocalTime.parse(text.indexOf(':') == 1 ? "0" + text : text);
    }

    private static ZoneId zone(String text) throws Mismatch {
        try {
            return ZoneId.of(text);
        } catch (DateTimeException e) {
            throw new Mismatch(quote(text) + " is neither a region like Europe/Berlin nor an offset like +01:00"
                    + Spelling.hint(text, new TreeSet<>(ZoneId.getAvailableZoneIds())));
        }
    }

    private static String choice(String text, List<String> choices) throws Mismatch {
        if (!choices.contains(text)) {
            throw new Mismatch(
                    quote(text) + " is not one of " + String.join(", ", choices) + Spelling.hint(text, choices));
        }
        return text;
    }

    private static String prose(String text, Declaration declared) throws Mismatch {
        int length = text.codePointCount(0, text.length());
        int longest = (int) declared.bound("maxLength", Integer.MAX_VALUE);
        if (length < declared.bound("minLength", 0)) {
            throw new Mismatch("must not be empty");
        }
        if (length > longest) {
            throw new Mismatch("must have at most " + longest + " characters, not " + length);
        }
        if (text.chars().anyMatch(c -> Character.isISOControl(c) && c != '\n' && c != '\t')) {
            throw new Mismatch("must not hold control characters: " + quote(text));
        }
        return text;
    }
}
