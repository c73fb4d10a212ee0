package org.bearingwatch.formats.table;

import java.io.IOException;
import java.time.Instant;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongConsumer;
import org.bearingwatch.formats.text.Messages;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Sensor;

/** Reads the tables of one file after another into a collector. */
final class FileReader {
    private static final int ROWS_BETWEEN_PROGRESS = 1 << 13;

    private final Bridge bridge;
    private final Channels channels;
    private final Collector collector;
    private final ReadOptions options;
    private final Instant now;

    FileReader(Bridge bridge, Collector collector, ReadOptions options, Instant now) {
        this.bridge = bridge;
        this.channels = new Channels(bridge);
        this.collector = collector;
        this.options = new ReadOptions(
                options.dateOrder(),
                options.decimal(),
                options.timeColumn(),
                options.timeZone() == null ? bridge.timeZone() : options.timeZone());
        this.now = now;
    }

    /** @param progress takes how many of the file's bytes have been read */
    void read(DataFile file, LongConsumer progress) throws DataFileException {
        try {
            Content content = new Content(file);
            try (Recognised recognised = Recognised.of(content)) {
                Collector.Account account = collector.new Account(file);
                Set<String> found = new LinkedHashSet<>();
                boolean anyMapped = false;
                for (Table table : recognised.tables()) {
                    anyMapped |= read(
                            file.growing() ? table.finishedRows() : table,
                            account,
                            found,
                            () -> progress.accept(content.position()));
                }
                if (!anyMapped && !(file.growing() && found.isEmpty())) {
                    throw nothingMapped(file.name(), found);
                }
                account.close(recognised);
            }
        } catch (IOException e) {
            throw new DataFileException(file.name(), Messages.whyUnreadable(e));
        }
    }

    /** Returns whether anything in it belongs to a sensor. Adds to {@code found} the names that do not. */
    private boolean read(Table table, Collector.Account account, Set<String> found, Runnable progress)
            throws IOException, DataFileException {
        Survey survey = Survey.of(table, channels, options, now);
        if (!survey.mapsAnything()) {
            found.addAll(survey.headings());
            survey.headings().stream()
                    .filter(name -> !Headings.namesTime(name))
                    .forEach(name -> account.unmapped(table.name(), name));
            return false;
        }
        Header header = survey.header().orElse(null);
        if (header == null) {
            return true;
        }
        Conventions conventions = Conventions.of(table.name(), survey.table(), header, options, now);
        TableReader reader = new TableReader(table.name(), channels, header, conventions, options, account);
        try (Rows rows = survey.table().rows().open()) {
            long count = 0;
            for (Row row = rows.next(); row != null; row = rows.next()) {
                if (row.ended()) {
                    account.reached(row.line());
                }
                reader.take(row);
                if (++count % ROWS_BETWEEN_PROGRESS == 0) {
                    progress.run();
                }
            }
        }
        reader.end();
        found.addAll(reader.strangers());
        return reader.anyMapped() || reader.strangers().isEmpty();
    }

    private DataFileException nothingMapped(String file, Collection<String> found) {
        if (found.isEmpty()) {
            return new DataFileException(file, "the file is empty");
        }
        List<String> wanted = bridge.sensors().stream().map(Sensor::column).toList();
        return new DataFileException(
                file,
                "no column belongs to a sensor of bridge %s. Found: %s. %s"
                        .formatted(
                                bridge.id(),
                                Survey.listed(found),
                                wanted.isEmpty()
                                        ? "The bridge file lists no sensors."
                                        : "The bridge file expects: " + Survey.listed(wanted)
                                                + " (a sensor's column, else its id)."));
    }
}
