package org.bearingwatch.console.pages;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.bearingwatch.console.Links;
import org.bearingwatch.console.state.MaintenanceFeed.Phase;
import org.bearingwatch.model.alert.Maintenance;
import org.bearingwatch.model.alert.Site;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.wording.Times;

/** A maintenance window. */
public record WindowView(
        Maintenance window,
        String phase,
        Text status,
        String bridgeName,
        String bridgeUrl,
        Text scope,
        Text from,
        Text until,
        String endUrl) {

    static List<WindowView> of(Stream<Maintenance> windows, Site site, Instant now) {
        return windows.map(window -> of(window, site, now)).toList();
    }

    static WindowView of(Maintenance window, Site site, Instant now) {
        Phase phase = Phase.of(window, now);
        return new WindowView(
                window,
                phase.label(),
                switch (phase) {
                    case RUNNING -> new Text("In maintenance", "In Wartung");
                    case PLANNED -> new Text("Maintenance planned", "Wartung geplant");
                    case OVER ->
                        window.from().equals(window.until())
                                ? new Text("Called off", "Abgesagt")
                                : new Text("Over", "Beendet");
                },
                site.name(),
                Links.bridgePage(window.bridge()),
                window.bearing() == null
                        ? new Text("Whole bridge", "Ganze Brücke")
                        : Text.of("Bearing %s", "Lager %s", window.bearing()),
                Times.of(window.from(), site.timeZone()),
                Times.of(window.until(), site.timeZone()),
                Links.API + "/maintenance/" + Links.encode(window.id()) + "/end");
    }
}
