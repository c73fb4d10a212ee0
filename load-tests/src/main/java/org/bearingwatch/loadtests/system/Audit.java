package org.bearingwatch.loadtests.system;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bearingwatch.detection.BridgeMonitor;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.alert.AlertEvent;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.bridge.Sensor;
import org.bearingwatch.model.job.Reassessment;
import org.bearingwatch.model.reading.Measurement;
import org.bearingwatch.model.report.Report;

/** Holds what a disturbed system has done against an undisturbed run of the library over the same readings. */
final class Audit {
    private final Installation system;
    private final Loggers loggers;
    private final LiveLoad load;
    private final Set<Finding> expected = new HashSet<>();

    Audit(Installation system, Loggers loggers, LiveLoad load, IntFunction<BridgeMonitor> before) {
        this.system = system;
        this.loggers = loggers;
        this.load = load;
        for (int bridge = 0; bridge < loggers.bridges; bridge++) {
            BridgeMonitor monitor = before.apply(bridge);
            for (int round = 0; round < load.rounds(); round++) {
                loggers.feed(monitor, bridge, load.plannedMillis(bridge, round));
            }
            expected.addAll(monitor.drainFindings());
        }
    }

    private long sent() {
        return (long) load.rounds() * loggers.bridges * Loggers.SENSORS;
    }

    /** On the topic that both the monitor and history read. A wrong value counts as lost. */
    Tally readings() {
        List<String> sensors = loggers.sensors.stream().map(Sensor::id).toList();
        BitSet seen = new BitSet();
        AtomicLong all = new AtomicLong();
        system.read(Topics.MEASUREMENTS, batch -> {
            int bridge = Integer.parseInt(batch.bridge().substring(1));
            for (Measurement one : batch.measurements()) {
                int sensor = sensors.indexOf(one.sensor());
                all.incrementAndGet();
                if (one.raw() == loggers.value(bridge, sensor, one.epochMillis())) {
                    seen.set((load.roundAt(bridge, one.epochMillis()) * loggers.bridges + bridge) * Loggers.SENSORS
                            + sensor);
                }
            }
        });
        return new Tally(sent(), sent() - seen.cardinality(), all.get() - seen.cardinality());
    }

    Tally stored() throws IOException, InterruptedException {
        long stored = system.influx.countReadings(Installation.DATABASE);
        return new Tally(sent(), Math.max(0, sent() - stored), Math.max(0, stored - sent()));
    }

    private Map<String, Alert> latestAlerts() {
        Map<String, Alert> latest = new HashMap<>();
        system.read(Topics.ALERTS, alert -> latest.put(alert.finding().id(), alert));
        return latest;
    }

    /** The monitor's alerts must equal the library's in every field, and each must have been raised once. */
    Tally alerts() {
        Map<String, Alert> latest = latestAlerts();
        return Tally.of(
                expected,
                system.read(Topics.ALERT_EVENTS).stream()
                        .filter(event -> event.type() == AlertEvent.Type.RAISED)
                        .flatMap(event -> Stream.ofNullable(latest.get(event.alert())))
                        .map(Alert::finding)
                        .filter(finding -> finding.kind() != AlertKind.ASSESSMENT_FAILED
                                && finding.kind() != AlertKind.INSPECTION_DUE)
                        .toList());
    }

    /** What the console shows, after it has lost all that it knew. */
    Tally shown() throws IOException, InterruptedException {
        List<String> found = new ArrayList<>();
        for (String bridge : expected.stream().map(Finding::bridge).distinct().toList()) {
            Json.mapper()
                    .readTree(system.service("console").get("/api/v1/alerts?bridge=" + bridge))
                    .path("items")
                    .forEach(alert -> found.add(alert.path("id").asText()));
        }
        Set<String> ids = expected.stream().map(Finding::id).collect(Collectors.toSet());
        return Tally.of(ids, found.stream().filter(ids::contains).toList());
    }

    /** Each registration and each critical finding is the cause of one report, and each finished job has one. */
    Tally reports() {
        List<Report> reports = system.read(Topics.REPORTS);
        Set<String> due = new HashSet<>();
        IntStream.range(0, loggers.bridges).forEach(bridge -> due.add(Loggers.id(bridge) + " 1"));
        critical().forEach(finding -> due.add(finding.bridge() + " " + finding.id()));
        system.read(Topics.REASSESSMENTS).stream()
                .map(Reassessment::report)
                .filter(Objects::nonNull)
                .forEach(due::add);
        Stream<String> causes = reports.stream()
                .flatMap(report -> report.causes().stream()
                        .map(cause -> report.bridge() + " " + cause.reference())
                        .distinct())
                .filter(due::contains);
        return Tally.of(
                due, Stream.concat(causes, reports.stream().map(Report::id)).toList());
    }

    private Stream<Finding> critical() {
        return expected.stream().filter(finding -> finding.severity() == Severity.CRITICAL);
    }

    /** Each critical alert is announced, however often, under one key; and every other message arrives too. */
    Tally notifications(Webhook webhook) {
        Set<String> due = critical().map(Finding::id).collect(Collectors.toCollection(HashSet::new));
        system.read(Topics.NOTIFICATIONS, notification -> due.add(notification.key()));
        List<Webhook.Arrival> arrivals = webhook.arrivals();
        Stream<String> announced = arrivals.stream()
                .filter(arrival -> arrival.reason().equals("raised") && due.contains(arrival.alert()))
                .map(arrival -> List.of(arrival.alert(), arrival.key()))
                .distinct()
                .map(pair -> pair.get(0));
        return Tally.of(
                due,
                Stream.concat(
                                announced,
                                arrivals.stream().map(Webhook.Arrival::key).distinct())
                        .toList());
    }
}
