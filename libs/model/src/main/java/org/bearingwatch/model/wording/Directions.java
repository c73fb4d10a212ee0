package org.bearingwatch.model.wording;

import java.util.Locale;
import java.util.Optional;
import org.bearingwatch.model.alert.Site;
import org.bearingwatch.model.bridge.BearingType;
import org.bearingwatch.model.bridge.Location;
import org.bearingwatch.model.report.Text;
import org.jspecify.annotations.Nullable;

/** Where to go. */
public final class Directions {
    private Directions() {}

    public static Text type(BearingType type) {
        return switch (type) {
            case SLIDING -> new Text("Sliding bearing", "Gleitlager");
            case POT -> new Text("Pot bearing", "Topflager");
            case SPHERICAL -> new Text("Spherical bearing", "Kalottenlager");
            case ROLLER -> new Text("Roller bearing", "Rollenlager");
            case ELASTOMERIC -> new Text("Elastomeric bearing", "Elastomerlager");
            case FIXED -> new Text("Fixed bearing", "Festlager");
            case JOINT -> new Text("Joint", "Fahrbahnübergang");
        };
    }

    /** For example {@code Axis 30 · Pot bearing B3 · north girder}. */
    public static Text to(Site.Spot spot) {
        return Text.of(
                "Axis %s · %s %s%s",
                "Achse %s · %s %s%s",
                spot.axis(),
                type(spot.type()),
                spot.id(),
                spot.position() == null ? "" : " · " + spot.position());
    }

    public static Optional<String> mapUrl(@Nullable Location location) {
        if (location == null || location.latitude() == null || location.longitude() == null) {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "https://www.openstreetmap.org/?mlat=%.6f&mlon=%.6f&zoom=17",
                location.latitude(),
                location.longitude()));
    }
}
