package org.bearingwatch.console.pages;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.bearingwatch.console.Links;
import org.bearingwatch.console.state.BridgeState;
import org.bearingwatch.console.state.Diagnosed;
import org.bearingwatch.console.state.Registered;
import org.bearingwatch.console.state.Standing;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.alert.Site;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Restart;
import org.bearingwatch.model.diagnosis.Diagnosis;
import org.bearingwatch.model.inspection.Inspection;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.wording.Times;
import org.jspecify.annotations.Nullable;

/**
 * Everything on a bearing's page.
 *
 * @param plots null without a displacement sensor
 * @param lastReset its time and reason
 */
public record BearingPage(
        Bridge bridge,
        String bridgeUrl,
        Text where,
        BearingView bearing,
        Verdict verdict,
        ModelView model,
        AlertList open,
        AlertList cleared,
        @Nullable PlotsView plots,
        List<TravelView> travel,
        List<PartView> parts,
        Series series,
        LimitGroup limits,
        String resetUrl,
        @Nullable Fact lastReset) {

    static BearingPage of(
            BridgeState state,
            Bearing bearing,
            @Nullable Diagnosed diagnosed,
            @Nullable Restart reset,
            List<Inspection> inspections,
            Instant now) {
        Bridge bridge = state.bridge();
        Registered registered = state.registered();
        Site site = Site.of(bridge);
        ZoneId zone = bridge.zone();
        Standing standing = state.standingOf(List.of(bearing));
        List<Alert> cleared = state.clearedOf(bearing);
        Diagnosis diagnosis = diagnosed == null ? null : diagnosed.diagnosis();
        ModelView model = ModelView.of(diagnosed, registered, standing);
        return new BearingPage(
                bridge,
                Links.bridgePage(bridge.id()),
                Words.where(
                        site,
                        site.bearings().stream()
                                .filter(spot -> spot.id().equals(bearing.id()))
                                .findFirst()
                                .orElse(null)),
                BearingView.of(state, bearing, now),
                Verdict.of(new BridgeState(registered, standing, cleared), now),
                model,
                AlertList.whole(standing.open().stream(), bridge),
                AlertList.folded(cleared.stream(), 0, bridge),
                standing.displacement(diagnosis == null ? null : diagnosis.sensor())
                        .map(sensor -> PlotsView.of(state, bearing, sensor, diagnosis, model, reset))
                        .orElse(null),
                diagnosis == null ? List.of() : TravelView.of(diagnosis, bearing, standing, zone),
                PartView.of(bearing, registered.limits().bearing(bearing.id()).parts(), standing, zone, now),
                Series.of(standing.sensors(), state, inspections, now),
                LimitGroup.of(registered, registered.limits().bearing(bearing.id())),
                Links.API + Links.bearingPage(bridge.id(), bearing.id()) + "/baseline-reset",
                reset == null
                        ? null
                        : new Fact(
                                new Text("Last reset", "Zuletzt zurückgesetzt"),
                                Times.of(reset.at(), zone),
                                Text.same(reset.reason())));
    }
}
