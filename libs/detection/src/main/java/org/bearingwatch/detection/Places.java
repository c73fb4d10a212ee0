package org.bearingwatch.detection;

import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.bridge.BearingType;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Sensor;

/** How alerts name places and times. */
final class Places {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm 'UTC'xxx", Locale.ROOT);

    private Places() {}

    static String time(Bridge bridge, long epochMillis) {
        return TIME.format(local(bridge, epochMillis));
    }

    static String date(Bridge bridge, long epochMillis) {
        return local(bridge, epochMillis).toLocalDate().toString();
    }

    private static ZonedDateTime local(Bridge bridge, long epochMillis) {
        return Instant.ofEpochMilli(epochMillis).atZone(bridge.zone());
    }

    /** Rounded down, and no finer than an estimate deserves. */
    static String duration(double years) {
        if (years > 100) {
            return "more than 100 years";
        }
        if (years >= 2) {
            return "about " + (int) years + " years";
        }
        int days = (int) (years * 365.25);
        return days >= 60 ? "about " + days / 30 + " months" : days >= 2 ? "about " + days + " days" : "a day or less";
    }

    /** For example {@code Bearing B3 (axis 30, north girder)}. */
    static String of(Bearing bearing) {
        return "%s %s (axis %s%s)"
                .formatted(
                        bearing.type() == BearingType.JOINT ? "Joint" : "Bearing",
                        bearing.id(),
                        bearing.axis(),
                        bearing.position() == null ? "" : ", " + bearing.position());
    }

    /** For example {@code Sensor d3 on bearing B3 (axis 30)}. */
    static String of(Bridge bridge, Sensor sensor) {
        return Optional.ofNullable(sensor.bearing())
                .flatMap(bridge::bearing)
                .map(Places::of)
                .map(place -> "Sensor %s on %s%s"
                        .formatted(sensor.id(), Character.toLowerCase(place.charAt(0)), place.substring(1)))
                .orElseGet(() -> "Sensor %s (%s)"
                        .formatted(sensor.id(), sensor.measures().label().replace('-', ' ')));
    }
}
