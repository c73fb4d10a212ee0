package org.bearingwatch.alerting.life;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.bearingwatch.alerting.plumbing.Shelf;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.alert.Maintenance;
import org.bearingwatch.model.alert.Site;
import org.bearingwatch.model.bridge.Description;

/** The stored state of one partition's bridges. */
final class Records {
    static final String ALERTS = "alerts";
    static final String CASES = "cases";
    static final String SITES = "sites";
    static final String WINDOWS = "windows";

    final Shelf<Alert> alerts;
    private final Shelf<Case> cases;
    private final Shelf<Described> sites;
    private final Shelf<Maintenance> windows;
    private final Map<String, Desk> desks = new HashMap<>();

    record Described(int version, Site site) {}

    Records(ProcessorContext<String, byte[]> context, Instant now) {
        this.alerts = new Shelf<>(context, ALERTS, Alert.class);
        this.cases = new Shelf<>(context, CASES, Case.class);
        this.sites = new Shelf<>(context, SITES, Described.class);
        this.windows = new Shelf<>(context, WINDOWS, Maintenance.class);
        for (Case file : cases.all()) {
            file.alert = alerts.find(file.id).orElseThrow();
            open(file.finding().bridge(), now).cases.put(file.id, file);
        }
    }

    Desk open(String bridge, Instant now) {
        return desks.computeIfAbsent(bridge, id -> new Desk(id, now));
    }

    /** Present while the bridge has a case. */
    Optional<Desk> desk(String bridge) {
        return Optional.ofNullable(desks.get(bridge));
    }

    Set<String> busyBridges() {
        return Set.copyOf(desks.keySet());
    }

    Optional<Case> caseOf(Finding finding) {
        return desk(finding.bridge()).map(desk -> desk.cases.get(finding.id()));
    }

    void save(Case file) {
        cases.put(file.id, file);
    }

    void drop(Case file) {
        cases.remove(file.id);
        desks.computeIfPresent(file.finding().bridge(), (bridge, desk) -> {
            desk.cases.remove(file.id);
            return desk.cases.isEmpty() ? null : desk;
        });
    }

    void describe(Description description) {
        String bridge = description.bridge().id();
        if (sites.find(bridge).map(Described::version).orElse(0) < description.version()) {
            sites.put(bridge, new Described(description.version(), Site.of(description.bridge())));
        }
    }

    Optional<Site> site(String bridge) {
        return sites.find(bridge).map(Described::site);
    }

    /** A window is kept for as long as readings from within it could still make news. */
    void plan(Maintenance window, Instant now) {
        windows.put(key(window), window);
        windows(window.bridge()).stream()
                .filter(past -> past.until().isBefore(now.minus(Change.LONG_AGO)))
                .forEach(past -> windows.remove(key(past)));
    }

    List<Maintenance> windows(String bridge) {
        return windows.startingWith(bridge + "/");
    }

    private static String key(Maintenance window) {
        return window.bridge() + "/" + window.id();
    }
}
