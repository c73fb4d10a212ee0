package org.bearingwatch.cli.watch;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.bearingwatch.cli.CommandFailure;
import org.bearingwatch.cli.InputNotes;
import org.bearingwatch.cli.Terminal;
import org.bearingwatch.cli.watch.Bookmarks.Bookmark;
import org.bearingwatch.formats.table.DataFile;
import org.bearingwatch.formats.table.DataFileException;
import org.bearingwatch.formats.table.DataFiles;
import org.bearingwatch.formats.table.Progress;
import org.bearingwatch.formats.table.ReadOptions;
import org.bearingwatch.formats.table.ReadReport;
import org.bearingwatch.formats.text.Messages;
import org.bearingwatch.model.bridge.Bridge;
import org.jspecify.annotations.Nullable;

/** Sends what is new in a folder. A bookmark moves only once the server has confirmed the readings before it. */
final class Watcher {
    /** A file that was dropped is whole once it stops changing. A logger that appends may pause within a line. */
    private static final Duration DROPPED_IS_WHOLE = Duration.ofSeconds(5);

    private static final Duration GROWING_IS_WHOLE = Duration.ofMinutes(1);

    private final Folder folder;
    private final Path bookmarkFile;
    private final ReadOptions options;
    private final Sender sender;
    private final Terminal out;
    private final Terminal err;
    private Bookmarks bookmarks;

    /** Each file as it was last seen, and since when it has been so. */
    private final Map<String, Sighting> sightings = new HashMap<>();

    /** Files that cannot be read are tried again when they, or the bridge file, have changed. */
    private final Map<String, Refusal> refusals = new HashMap<>();

    interface Sender {
        long send(DataFiles readings) throws CommandFailure, InterruptedException;
    }

    private record Sighting(Folder.Entry entry, Instant since) {}

    private record Refusal(Folder.Entry entry, Bridge bridge, String reason) {}

    private record Work(Folder.Entry entry, DataFile file, long checksum, boolean grown) {}

    Watcher(Folder folder, Path bookmarkFile, ReadOptions options, Sender sender, Terminal out, Terminal err)
            throws CommandFailure {
        this.folder = folder;
        this.bookmarkFile = bookmarkFile;
        this.options = options;
        this.sender = sender;
        this.out = out;
        this.err = err;
        this.bookmarks = Bookmarks.read(bookmarkFile);
    }

    /**
     * Returns whether every file could be read.
     *
     * @param last whether no later round follows, so that every file counts as whole
     */
    boolean round(Bridge bridge, Instant now, boolean last) throws CommandFailure, InterruptedException {
        List<String> sensors = bridge.sensors().stream()
                .map(sensor -> sensor.id() + " " + sensor.column())
                .toList();
        List<Folder.Entry> entries = folder.list();
        Set<String> names = entries.stream().map(Folder.Entry::name).collect(Collectors.toSet());
        sightings.keySet().retainAll(names);
        refusals.keySet().retainAll(names);
        Map<String, Bookmark> marks =
                new TreeMap<>(bookmarks.sensors().containsAll(sensors) ? bookmarks.files() : Map.of());
        // An unmounted drive looks like an empty folder.
        marks.keySet().removeIf(name -> !names.isEmpty() && !names.contains(name));

        List<Work> work = new ArrayList<>();
        for (Folder.Entry entry : entries) {
            Duration still = Duration.between(
                    sightings.merge(
                                    entry.name(),
                                    new Sighting(entry, now),
                                    (before, seen) -> before.entry.equals(entry) ? before : seen)
                            .since,
                    now);
            plan(entry, marks.get(entry.name()), last ? GROWING_IS_WHOLE : still, bridge)
                    .ifPresent(work::add);
        }
        if (!work.isEmpty()) {
            send(work, bridge, now, marks);
        }
        Bookmarks next = new Bookmarks(sensors, marks);
        if (!next.equals(bookmarks)) {
            next.write(bookmarkFile);
            bookmarks = next;
        }
        return refusals.isEmpty();
    }

    private Optional<Work> plan(Folder.Entry entry, @Nullable Bookmark mark, Duration still, Bridge bridge) {
        Refusal refusal = refusals.get(entry.name());
        boolean unchanged =
                mark != null && mark.size() == entry.size() && mark.modified().equals(entry.modified());
        boolean whole = still.compareTo(mark != null && mark.grown() ? GROWING_IS_WHOLE : DROPPED_IS_WHOLE) >= 0;
        if ((refusal != null && refusal.entry.equals(entry) && refusal.bridge.equals(bridge))
                || (mark != null && unchanged && (mark.finished() || !whole))) {
            return Optional.empty();
        }
        try {
            boolean appended = mark != null && entry.checksum(mark.size()) == mark.checksum();
            long afterLine = mark != null && appended ? mark.lastLine() : 0;
            boolean grown = mark != null && appended && (mark.grown() || entry.size() > mark.size());
            return Optional.of(new Work(
                    entry,
                    new DataFile(entry.path(), entry.name(), afterLine, !whole),
                    entry.checksum(entry.size()),
                    grown));
        } catch (IOException e) {
            if (whole) {
                refuse(entry, bridge, entry.name() + ": " + Messages.whyUnreadable(e));
            }
            return Optional.empty();
        }
    }

    /** Together, so that the readings of several loggers go out in order of time. */
    private void send(List<Work> work, Bridge bridge, Instant now, Map<String, Bookmark> marks)
            throws CommandFailure, InterruptedException {
        try (DataFiles data = read(work, bridge, now)) {
            long sent = sender.send(data);
            for (int index = 0; index < work.size(); index++) {
                Work done = work.get(index);
                ReadReport.FileRead read = data.report().files().get(index);
                // A workbook that could be read at all was whole.
                boolean finished = !done.file.growing() || (read.lastLine() == 0 && read.readings() > 0);
                marks.put(
                        done.entry.name(),
                        new Bookmark(
                                done.entry.size(),
                                done.entry.modified(),
                                done.checksum,
                                read.lastLine(),
                                done.grown,
                                finished));
                refusals.remove(done.entry.name());
            }
            tell(data, sent, work, now);
        } catch (DataFileException oneOfThem) {
            List<Work> readable =
                    work.stream().filter(each -> isReadable(each, bridge, now)).toList();
            if (!readable.isEmpty() && readable.size() < work.size()) {
                send(readable, bridge, now, marks);
            }
        }
    }

    private DataFiles read(List<Work> work, Bridge bridge, Instant now) throws DataFileException {
        return DataFiles.read(bridge, work.stream().map(Work::file).toList(), options, now, Progress.NONE);
    }

    private boolean isReadable(Work work, Bridge bridge, Instant now) {
        try {
            read(List.of(work), bridge, now).close();
            return true;
        } catch (DataFileException e) {
            // Half a workbook is no mistake while it is being copied.
            if (!work.file.growing()) {
                refuse(work.entry, bridge, String.valueOf(e.getMessage()));
            }
            return false;
        }
    }

    private void refuse(Folder.Entry entry, Bridge bridge, String reason) {
        Refusal before = refusals.put(entry.name(), new Refusal(entry, bridge, reason));
        if (before == null || !before.reason.equals(reason)) {
            err.line(reason);
        }
    }

    private void tell(DataFiles data, long sent, List<Work> work, Instant now) {
        if (sent > 0) {
            List<String> files = data.report().files().stream()
                    .filter(file -> file.readings() > 0)
                    .map(ReadReport.FileRead::file)
                    .toList();
            out.line("%s sent %s from %s"
                    .formatted(
                            now.truncatedTo(ChronoUnit.SECONDS),
                            Terminal.count(sent, "reading"),
                            InputNotes.listed(files)));
        }
        // Columns and units are worth saying once, and bad lines always.
        boolean fromTheStart = sent > 0 && work.stream().anyMatch(each -> each.file.afterLine() == 0);
        if (fromTheStart || data.report().rejectedCount() > 0) {
            InputNotes.print(data, err);
        }
    }
}
