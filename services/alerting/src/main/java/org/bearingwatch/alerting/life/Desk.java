package org.bearingwatch.alerting.life;

import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.bearingwatch.model.reading.Sample;
import org.bearingwatch.model.status.BridgeStatus;
import org.jspecify.annotations.Nullable;

/** What is going on at one bridge. */
final class Desk {
    /** How long old readings must have stopped coming before an alert that they left open is believed. */
    static final Duration IMPORT_PAUSE = Duration.ofSeconds(20);

    final String bridge;

    /** By alert id. */
    final Map<String, Case> cases = new LinkedHashMap<>();

    /** When something last began or ended here. */
    Instant newsAt;

    /** Since when a review has been put off, to wait for more news. */
    @Nullable
    Instant gatheringSince;

    Instant importSeenAt;
    private long importProgress;

    Desk(String bridge, Instant now) {
        this.bridge = bridge;
        this.newsAt = now;
        this.importSeenAt = now;
    }

    boolean waitsForImport() {
        return cases.values().stream().anyMatch(file -> file.old && file.announcedAt == null);
    }

    void observe(BridgeStatus status, Instant now) {
        long progress = status.sensors().stream()
                .flatMap(sensor -> Stream.ofNullable(sensor.latest()))
                .map(Sample::time)
                .filter(time -> time.isBefore(now.minus(Change.LONG_AGO)))
                .mapToLong(Instant::toEpochMilli)
                .sum();
        if (progress != importProgress) {
            importProgress = progress;
            importSeenAt = now;
        }
    }
}
