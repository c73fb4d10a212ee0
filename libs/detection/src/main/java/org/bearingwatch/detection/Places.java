package org.bearingwatch.detection;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.bridge.BearingType;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Sensor;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.wording.Quantities;
import org.bearingwatch.model.wording.Times;

/** How alerts name places and times. */
final class Places {
    private Places() {}

    static Text time(Bridge bridge, long epochMillis) {
        return Times.of(Instant.ofEpochMilli(epochMillis), bridge.zone());
    }

    static Text date(Bridge bridge, long epochMillis) {
        return Text.date(LocalDate.ofInstant(Instant.ofEpochMilli(epochMillis), bridge.zone()));
    }

    /** Rounded down, and no finer than an estimate deserves. The German is in the dative. */
    static Text duration(double years) {
        if (years > 100) {
            return new Text("more than 100 years", "mehr als 100 Jahren");
        }
        if (years >= 2) {
            return Text.of("about %s years", "etwa %s Jahren", (int) years);
        }
        int days = (int) (years * 365.25);
        if (days >= 60) {
            return Text.of("about %s months", "etwa %s Monaten", days / 30);
        }
        return days >= 2
                ? Text.of("about %s days", "etwa %s Tagen", days)
                : new Text("a day or less", "höchstens einem Tag");
    }

    /** For example {@code Bearing B3 (axis 30, north girder)}. */
    static Text of(Bearing bearing) {
        return Text.of(
                "%s %s (axis %s%s)",
                "%s %s (Achse %s%s)",
                bearing.type() == BearingType.JOINT ? new Text("Joint", "Übergang") : new Text("Bearing", "Lager"),
                bearing.id(),
                bearing.axis(),
                bearing.position() == null ? "" : ", " + bearing.position());
    }

    /** For example {@code Sensor d3 on bearing B3 (axis 30)}. */
    static Text of(Bridge bridge, Sensor sensor) {
        return Optional.ofNullable(sensor.bearing())
                .flatMap(bridge::bearing)
                .map(Places::of)
                .map(place -> new Text(
                        Character.toLowerCase(place.en().charAt(0)) + place.en().substring(1), place.de()))
                .map(place -> Text.of("Sensor %s on %s", "Sensor %s an %s", sensor.id(), place))
                .orElseGet(() ->
                        Text.of("Sensor %s (%s)", "Sensor %s (%s)", sensor.id(), Quantities.name(sensor.measures())));
    }
}
