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
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.bearingwatch.model.Labelled;
import org.bearingwatch.model.Numbers;
import org.bearingwatch.model.Range;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.bridge.BearingType;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Standard;
import org.bearingwatch.standards.Limit;
import org.jspecify.annotations.Nullable;

/** How the pages put things. */
final class Words {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm O", Locale.ENGLISH);
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("d MMM uuuu", Locale.ENGLISH);

    private Words() {}

    static String title(AlertKind kind) {
        return switch (kind) {
            case MOVEMENT_DESIGN -> "Beyond its design movement";
            case MOVEMENT_CAPACITY -> "Running out of travel";
            case MOVEMENT_PROJECTED -> "Projected to run short of travel";
            case ELASTOMER_SHEAR -> "Elastomer sheared too far";
            case ROTATION_CAPACITY -> "Running out of rotation";
            case SLIDING_GAP -> "Sliding gap closing";
            case TEMPERATURE_RANGE -> "Temperature out of range";
            case TEMPERATURE_GRADIENT -> "Steep temperature gradient";
            case TEMPERATURE_UNEVEN -> "Uneven temperatures";
            case TEMPERATURE_MATERIAL -> "Too hot or cold for its materials";
            case BEARING_SEIZED -> "Seized";
            case BEARING_SHIFT -> "Shifted";
            case BEARING_DRIFT -> "Drifting";
            case WEAR_TRAVEL -> "Wearing out";
            case SENSOR_SILENT -> "Sensor silent";
            case SENSOR_IMPLAUSIBLE -> "Implausible readings";
            case SENSOR_STUCK -> "Sensor stuck";
            case ASSESSMENT_FAILED -> "Fails its reassessment";
            case INSPECTION_DUE -> "Inspection due";
        };
    }

    /** Where to find a bearing, or with null the bridge. */
    static String where(Bridge bridge, @Nullable Bearing bearing) {
        List<@Nullable String> parts = new ArrayList<>();
        parts.add(bridge.location() == null ? null : bridge.location().description());
        if (bearing != null) {
            parts.add("Axis " + bearing.axis());
            parts.add(name(bearing.type()) + (bearing.type() == BearingType.JOINT ? " " : " bearing ") + bearing.id());
            parts.add(bearing.position());
        }
        return parts.stream().filter(Objects::nonNull).collect(Collectors.joining(" · "));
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
            default -> size(value, unit);
        };
    }

    /** For what has no direction. */
    static String size(double value, String unit) {
        return switch (unit) {
            case "rad" -> Numbers.plain(value, 6) + " " + unit;
            case "checks" -> count(Math.round(value), "check");
            case "days" -> days(value);
            case "readings" -> count(Math.round(value), "reading");
            default -> Numbers.plain(value) + " " + unit;
        };
    }

    /** For an estimate, whose hundredths would mean nothing. */
    static String millimetres(double value) {
        return quantity(tenth(value), "mm");
    }

    static double tenth(double value) {
        return Math.rint(value * 10) / 10;
    }

    static String range(Limit limit) {
        return range(limit.range(), limit.unit()) + " " + limit.unit();
    }

    /** Without the unit, which only decides the precision. */
    static String range(Range range, String unit) {
        return unit.equals("rad")
                ? Numbers.plain(range.min(), 6) + (range.max() > 0 ? " / +" : " / ") + Numbers.plain(range.max(), 6)
                : Numbers.signed(range);
    }

    /** For a limit with one end. */
    static String end(Limit limit) {
        return size(limit.range().max(), limit.unit());
    }

    static String days(double days) {
        return count((long) days, "day");
    }

    static String years(double years) {
        if (years > 100) {
            return "more than 100 years";
        }
        if (years >= 2) {
            return Numbers.plain(years, years < 10 ? 1 : 0) + " years";
        }
        return years * 12 >= 2 ? count((long) (years * 12), "month") : days(Math.max(1, years * 365));
    }

    static String interval(Duration interval) {
        return interval.toMinutes() > 0 && interval.toSecondsPart() == 0
                ? count(interval.toMinutes(), "minute")
                : size(interval.toMillis() / 1000.0, "s");
    }

    static ZoneId zone(Bridge bridge) {
        return requireNonNullElse(bridge.timeZone(), ZoneId.of("UTC"));
    }

    static String date(LocalDate date) {
        return DATE.format(date);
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
