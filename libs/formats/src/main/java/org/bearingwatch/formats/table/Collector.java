package org.bearingwatch.formats.table;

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
import org.jspecify.annotations.Nullable;

/** Takes what readers of any format find, and keeps the account of what they could not use. */
final class Collector {
    private static final long EARLIEST = Reading.EARLIEST.toEpochMilli();

    private final Bridge bridge;
    private final TimeSorter sorter;
    private final long latest;
    private final long[] missing;
    private final List<ReadReport.FileRead> files = new ArrayList<>();
    private final List<RejectedLine> rejected = new ArrayList<>();
    private final Map<String, Set<String>> unmapped = new LinkedHashMap<>();
    private long rejectedCount;

    Collector(Bridge bridge, Instant now, TimeSorter sorter) {
        this.bridge = bridge;
        this.sorter = sorter;
        this.latest = now.plus(Reading.CLOCK_TOLERANCE).toEpochMilli();
        this.missing = new long[bridge.sensors().size()];
    }

    /** The account of one file. */
    final class Account {
        private final DataFile file;
        private final Set<String> notes = new LinkedHashSet<>();
        private long readings;
        private long lastLine;
        private long firstPostponed = Long.MAX_VALUE;
        private @Nullable RejectedLine lastRejected;

        Account(DataFile file) {
            this.file = file;
            this.lastLine = file.afterLine();
        }

        void reached(long line) {
            lastLine = Math.max(lastLine, line);
        }

        /** Returns whether later rows may yet settle what this one means. */
        boolean postpone(long line) {
            firstPostponed = Math.min(firstPostponed, line);
            return file.growing();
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
        void take(long line, int sensor, long epochMillis, double raw) {
            if (line <= file.afterLine()) {
                return;
            }
            if (Double.isNaN(raw)) {
                missing[sensor]++;
            } else {
                readings++;
                sorter.add(new TimeSorter.Point(epochMillis, sensor, raw));
            }
        }

        void reject(String table, long line, String reason) {
            // One line of JSON can be several rows.
            boolean again = lastRejected != null
                    && lastRejected.line() == line
                    && lastRejected.file().equals(table);
            if (line > file.afterLine() && !again) {
                lastRejected = new RejectedLine(table, line, reason);
                // Tables that share a file's lines share their damage.
                boolean listed = rejected.size() < ReadReport.MAX_LISTED && rejected.contains(lastRejected);
                if (!listed && ++rejectedCount <= ReadReport.MAX_LISTED) {
                    rejected.add(lastRejected);
                }
            }
        }

        void note(String note) {
            notes.add(note);
        }

        void unmapped(String table, String name) {
            Set<String> names = unmapped.computeIfAbsent(table, unused -> new LinkedHashSet<>());
            if (names.size() < ReadReport.MAX_LISTED) {
                names.add(name.length() > 200 ? Messages.excerpt(name) : name);
            }
        }

        void close(Recognised recognised) {
            long resumeAfter =
                    recognised.countsLines() ? Math.max(file.afterLine(), Math.min(lastLine, firstPostponed - 1)) : 0;
            // They will be read again, and reported then.
            int listed = rejected.size();
            rejected.removeIf(line -> file.growing()
                    && line.line() >= firstPostponed
                    && line.file().equals(file.name()));
            rejectedCount -= listed - rejected.size();
            files.add(new ReadReport.FileRead(
                    file.name(), recognised.format(), readings, resumeAfter, List.copyOf(notes)));
        }
    }

    ReadReport report() {
        Map<String, Long> missingById = new LinkedHashMap<>();
        for (int sensor = 0; sensor < missing.length; sensor++) {
            missingById.put(bridge.sensors().get(sensor).id(), missing[sensor]);
        }
        return new ReadReport(
                List.copyOf(files),
                List.copyOf(rejected),
                rejectedCount,
                Collections.unmodifiableMap(missingById),
                unmapped.entrySet().stream()
                        .map(table -> new ReadReport.Unmapped(table.getKey(), List.copyOf(table.getValue())))
                        .toList());
    }
}
