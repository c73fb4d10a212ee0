package org.bearingwatch.formats.table;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.bearingwatch.formats.table.ReadReport.RejectedLine;
import org.bearingwatch.formats.text.Messages;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.reading.Reading;

/** Takes what readers of any format find, and keeps the account of what they could not use. */
final class Collector {
    private static final long EARLIEST = Reading.EARLIEST.toEpochMilli();

    private final Bridge bridge;
    private final TimeSorter sorter;
    private final long latest;
    private final long[] missing;
    private final List<RejectedLine> rejected = new ArrayList<>();
    private final Map<Path, Set<String>> unmapped = new LinkedHashMap<>();
    private long rejectedCount;

    Collector(Bridge bridge, Instant now, TimeSorter sorter) {
        this.bridge = bridge;
        this.sorter = sorter;
        this.latest = now.plus(Reading.CLOCK_TOLERANCE).toEpochMilli();
        this.missing = new long[bridge.sensors().size()];
    }

    Optional<String> whyImplausible(long epochMillis) {
        if (epochMillis < EARLIEST) {
            return Optional.of("is before " + Reading.EARLIEST + ": the logger has lost its clock");
        }
        return epochMillis > latest
                ? Optional.of("is in the future: check the logger's clock and the bridge's timeZone")
                : Optional.empty();
    }

    /** @param raw NaN for no value */
    void take(int sensor, long epochMillis, double raw) {
        if (Double.isNaN(raw)) {
            missing[sensor]++;
        } else {
            sorter.add(new TimeSorter.Point(epochMillis, sensor, raw));
        }
    }

    void reject(Path file, long line, String reason) {
        if (++rejectedCount <= ReadReport.MAX_LISTED) {
            rejected.add(new RejectedLine(file.toString(), line, reason));
        }
    }

    void unmapped(Path file, String name) {
        Set<String> names = unmapped.computeIfAbsent(file, unused -> new LinkedHashSet<>());
        if (names.size() < ReadReport.MAX_LISTED) {
            names.add(name.length() > 200 ? Messages.excerpt(name) : name);
        }
    }

    List<String> unmappedIn(Path file) {
        return List.copyOf(unmapped.getOrDefault(file, Set.of()));
    }

    ReadReport report() {
        Map<String, Long> missingById = new LinkedHashMap<>();
        for (int sensor = 0; sensor < missing.length; sensor++) {
            missingById.put(bridge.sensors().get(sensor).id(), missing[sensor]);
        }
        return new ReadReport(
                List.copyOf(rejected),
                rejectedCount,
                Collections.unmodifiableMap(missingById),
                unmapped.keySet().stream()
                        .map(file -> new ReadReport.Unmapped(file.toString(), unmappedIn(file)))
                        .toList());
    }
}
