package org.bearingwatch.console.pages;

import static java.util.Objects.requireNonNullElse;
import static org.bearingwatch.model.alert.AlertKind.MOVEMENT_CAPACITY;
import static org.bearingwatch.model.alert.AlertKind.MOVEMENT_DESIGN;
import static org.bearingwatch.model.alert.AlertKind.SENSOR_SILENT;
import static org.bearingwatch.model.alert.AlertKind.TEMPERATURE_GRADIENT;
import static org.bearingwatch.model.alert.AlertKind.TEMPERATURE_RANGE;
import static org.bearingwatch.model.alert.AlertKind.TEMPERATURE_UNEVEN;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import org.bearingwatch.model.Labelled;
import org.bearingwatch.model.Numbers;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Standard;
import org.bearingwatch.standards.Limit;

/** How the pages put things. */
final class Words {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm O", Locale.ENGLISH);
    private static final Map<AlertKind, String> TITLES = Map.of(
            MOVEMENT_DESIGN, "Beyond its design movement",
            MOVEMENT_CAPACITY, "Running out of travel",
            TEMPERATURE_RANGE, "Temperature out of range",
            TEMPERATURE_GRADIENT, "Steep temperature gradient",
            TEMPERATURE_UNEVEN, "Uneven temperatures",
            SENSOR_SILENT, "Sensor silent");

    private Words() {}

    /** A kind without a title of its own is spelt out. */
    static String title(AlertKind kind) {
        return TITLES.getOrDefault(kind, name(kind));
    }

    static String name(Labelled value) {
        String words = value.label().replaceAll("[.-]", " ");
        return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    static String standard(Standard standard) {
        return switch (standard) {
            case DIN1072_1985 -> "DIN 1072:1985";
            case DIN1072_1967 -> "DIN 1072:1967";
            case EN1991_1_5 -> "EN 1991-1-5";
        };
    }

    static String count(long count, String noun) {
        return number(count) + " " + noun + (count == 1 ? "" : "s");
    }

    static String number(long number) {
        return String.format(Locale.ENGLISH, "%,d", number);
    }

    static String quantity(double value, String unit) {
        return switch (unit) {
            case "mm", "°C", "K" -> Numbers.signed(value) + " " + unit;
            case "rad" -> Numbers.plain(value, 6) + " " + unit;
            default -> Numbers.plain(value) + " " + unit;
        };
    }

    static String range(Limit limit) {
        return Numbers.signed(limit.range()) + " " + limit.unit();
    }

    static ZoneId zone(Bridge bridge) {
        return requireNonNullElse(bridge.timeZone(), ZoneId.of("UTC"));
    }

    static String time(Instant time, ZoneId zone) {
        return TIME.format(time.atZone(zone)).replace("GMT", "UTC");
    }

    /** Rounded down, in a unit in which that loses little. */
    static String age(Instant time, Instant now) {
        Duration age = Duration.between(time, now);
        if (age.toMinutes() < 1) {
            return "just now";
        }
        if (age.toMinutes() < 120) {
            return age.toMinutes() + " min ago";
        }
        if (age.toHours() < 48) {
            return age.toHours() + " h ago";
        }
        return (age.toDays() < 730 ? age.toDays() + " days" : age.toDays() / 365 + " years") + " ago";
    }
}
