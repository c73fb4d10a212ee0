package org.bearingwatch.detection;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Description;
import org.bearingwatch.model.status.SensorStatus;

/** A monitor under test, with times in minutes and a view of the newest form of every finding. */
final class Timeline {
    static final Instant START = Instant.parse("2025-01-01T00:00:00Z");

    /** Design movement −72 / +78 mm; the reserve of B1 begins at −60 mm and its travel ends at −80 mm. */
    static final String BRIDGE = """
            id: b
            standard: din1072-1985
            deck: composite
            bearings:
              - {id: B1, axis: A, type: sliding, expansionLengthM: 100, capacityMm: {min: -80, max: 120},
                 transverseCapacityMm: {min: -30, max: 30}}
              - {id: B2, axis: A, type: sliding, expansionLengthM: 100}
            sensors:
              - {id: d1, measures: displacement, bearing: B1, interval: PT10M}
              - {id: d2, measures: displacement, bearing: B2, interval: PT10M}
              - {id: y1, measures: transverse-displacement, bearing: B1, interval: PT10M}
              - {id: deck, measures: deck-temperature, interval: PT10M}
              - {id: deck2, measures: deck-temperature, interval: PT10M, section: far}
              - {id: top, measures: top-temperature, interval: PT10M}
              - {id: bottom, measures: bottom-temperature, interval: PT10M}
              - {id: arch, measures: member-temperature, interval: PT10M}
            """;

    final Map<String, Finding> findings = new LinkedHashMap<>();
    BridgeMonitor monitor;
    int updates;

    Timeline() {
        this(BRIDGE);
    }

    Timeline(String yaml) {
        monitor = new BridgeMonitor(new Description(1, START, parse(yaml)));
    }

    static Bridge parse(String yaml) {
        try {
            return Json.configure(new YAMLMapper()).readValue(yaml, Bridge.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Instant minute(long minute) {
        return START.plus(Duration.ofMinutes(minute));
    }

    /** Readings ten minutes apart. */
    Timeline send(String sensor, long firstMinute, double... values) {
        for (int index = 0; index < values.length; index++) {
            monitor.accept(sensor, minute(firstMinute + 10L * index).toEpochMilli(), values[index]);
        }
        return collect();
    }

    Timeline describe(String yaml) {
        monitor.describe(new Description(monitor.description().version() + 1, START, parse(yaml)));
        return collect();
    }

    /** Lets the wall clock run through one minute. */
    Timeline clockAt(long minute) {
        monitor.checkSilence(minute(minute).minusSeconds(60));
        monitor.checkSilence(minute(minute));
        return collect();
    }

    Timeline restart() {
        try {
            monitor = BridgeMonitor.resume(Json.mapper().readValue(stored(), MonitorState.class));
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    byte[] stored() {
        try {
            return Json.mapper().writeValueAsBytes(monitor.state());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Timeline collect() {
        for (Finding finding : monitor.drainFindings()) {
            findings.put(finding.id(), finding);
            updates++;
            // Every scenario doubles as a check that the German says the same numbers.
            assertThat(quantities(finding.de().summary(), ",")).isEqualTo(quantities(finding.summary(), "."));
            assertThat(finding.de().advice()).isNotEqualTo(finding.advice());
        }
        return this;
    }

    private static List<String> quantities(String text, String decimalMark) {
        return Pattern.compile("[+−]?\\d+(\\Q" + decimalMark + "\\E\\d+)? (mm|m|K|°C|rad|%)(?!\\w)")
                .matcher(text)
                .results()
                .map(match -> match.group().replace(',', '.'))
                .toList();
    }

    List<Finding> of(AlertKind kind) {
        return findings.values().stream()
                .filter(finding -> finding.kind() == kind)
                .toList();
    }

    Finding only(AlertKind kind) {
        assertThat(of(kind)).hasSize(1);
        return of(kind).get(0);
    }

    SensorStatus sensor(String id) {
        return monitor.status().sensors().stream()
                .filter(sensor -> sensor.id().equals(id))
                .findFirst()
                .orElseThrow();
    }
}
