package org.bearingwatch.alerting;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import org.bearingwatch.detection.BridgeMonitor;
import org.bearingwatch.formats.bridge.BridgeFile;
import org.bearingwatch.formats.document.DocumentException;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.bridge.Description;
import org.bearingwatch.model.delivery.Channel;
import org.bearingwatch.model.delivery.Receiver;
import org.bearingwatch.model.delivery.Route;

/** A simulated steel bridge. Bearing B1 enters its reserve at 40 mm and ends its travel at 60 mm. */
public final class Examples {
    public static final Instant START = Instant.parse("2026-03-02T10:00:00Z");

    private Examples() {}

    public static Description bridge(String id, String name, String moreSensors) {
        String file = """
                id: %s
                name: %s
                timeZone: Europe/Berlin
                tags: [north]
                location: {description: Mill Lane, latitude: 52.5, longitude: 13.25}
                standard: din1072-1985
                deck: steel
                bearings:
                  - {id: B1, axis: "10", type: pot, position: north girder, expansionLengthM: 100, capacityMm: {min: -60, max: 60}}
                  - {id: B2, axis: "20", type: pot, expansionLengthM: 100, capacityMm: {min: -60, max: 60}}
                sensors:
                  - {id: w1, measures: displacement, bearing: B1, silentAfter: P300D}
                  - {id: w2, measures: displacement, bearing: B2, silentAfter: P300D}
                  - {id: gap, measures: sliding-gap, bearing: B2, silentAfter: P300D}
                %s
                overrides:
                  - {limit: capacity-warning, bearing: B1, min: -40, max: 40, reason: Test}
                  - {limit: capacity-warning, bearing: B2, min: -40, max: 40, reason: Test}
                """.formatted(id, name, moreSensors);
        try {
            return new Description(1, START, BridgeFile.parse("test", file.getBytes(UTF_8)));
        } catch (DocumentException e) {
            throw new AssertionError(e);
        }
    }

    /** The one finding that these readings of w1, a minute apart, leave. */
    public static Finding finding(Description bridge, Instant from, double... values) {
        BridgeMonitor monitor = new BridgeMonitor(bridge);
        for (int index = 0; index < values.length; index++) {
            monitor.accept("w1", from.plusSeconds(60L * index).toEpochMilli(), values[index]);
        }
        List<Finding> findings = monitor.drainFindings();
        assertThat(findings).hasSize(1);
        return findings.get(0);
    }

    public static Receiver receiver(String id, Channel channel, String url) {
        return new Receiver(id, null, channel, null, null, url, null);
    }

    /** From JSON with single quotes, so that the defaults are those of the API. */
    public static Route route(String json) {
        try {
            return Json.mapper().readValue(json.replace('\'', '"'), Route.class);
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }
}
