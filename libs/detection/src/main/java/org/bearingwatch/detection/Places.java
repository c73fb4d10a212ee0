package org.bearingwatch.detection;

import java.util.Optional;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.bridge.BearingType;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Sensor;

/** How alerts name the place to go to. */
final class Places {
    private Places() {}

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
