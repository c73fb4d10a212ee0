package org.bearingwatch.formats.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.bearingwatch.formats.text.Messages;
import org.bearingwatch.model.bridge.Sensor;
import org.jspecify.annotations.Nullable;

/** A first look at a file, which finds its delimiter and its header. */
final class Survey {
    private static final int ROWS_SEARCHED = 200;
    private static final int NAMES_LISTED = 40;

    private final Path file;
    private final Channels channels;
    private final char delimiter;
    private @Nullable Row widest;
    private @Nullable Row header;
    private @Nullable Layout layout;
    private @Nullable Row firstData;
    private @Nullable Row firstBelowHeader;

    /** @param header null if no row follows it */
    record Result(char delimiter, @Nullable Header header) {}

    private Survey(Path file, Channels channels, char delimiter) {
        this.file = file;
        this.channels = channels;
        this.delimiter = delimiter;
    }

    static Result of(Path file, Channels channels) throws IOException, DataFileException {
        refuseOtherFormats(file);
        List<Survey> surveys = new ArrayList<>();
        for (char delimiter : DelimitedRows.DELIMITERS) {
            Survey survey = new Survey(file, channels, delimiter);
            survey.search();
            surveys.add(survey);
        }
        return Collections.max(
                        surveys,
                        Comparator.comparing((Survey survey) -> survey.firstData != null)
                                .thenComparingInt(survey -> score(survey.layout))
                                .thenComparingInt(survey -> survey.widest == null ? 0 : survey.widest.filledWidth()))
                .result();
    }

    private static void refuseOtherFormats(Path file) throws IOException, DataFileException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new DataFileException(file, "is a folder or a pipe: name the data files themselves");
        }
        String start;
        try (InputStream in = Files.newInputStream(file)) {
            start = new String(in.readNBytes(16), StandardCharsets.ISO_8859_1);
        }
        Map<String, String> formats = Map.of(
                "PK\3\4", "an xlsx or zip file",
                "\320\317\21\340", "an xls file",
                "\37\213", "a gzip file",
                "HBM_CATMAN", "a catman export",
                "{\"", "JSON");
        for (Map.Entry<String, String> format : formats.entrySet()) {
            if (start.startsWith(format.getKey())) {
                throw new DataFileException(file, "is " + format.getValue() + "; only CSV and TSV tables are read");
            }
        }
    }

    /** A title can name a sensor too, so the header is the row that maps the most before the data begins. */
    private void search() throws IOException, DataFileException {
        boolean dateSeen = false;
        try (DelimitedRows rows = new DelimitedRows(file, delimiter)) {
            for (int count = 0; count < ROWS_SEARCHED; count++) {
                Row row = rows.next();
                if (row == null) {
                    return;
                }
                if (row.cells().size() > Header.MAX_COLUMNS) {
                    throw new DataFileException(file, row.line(), "more than " + Header.MAX_COLUMNS + " columns");
                }
                if (widest == null || (!dateSeen && row.filledWidth() > widest.filledWidth())) {
                    widest = row;
                }
                dateSeen |= row.hasDate() && row.filledWidth() > 2;
                if (take(row)) {
                    return;
                }
            }
        }
    }

    /** True once a whole row of data is found. */
    private boolean take(Row row) {
        Layout candidate = Layout.of(row, channels).orElse(null);
        if (candidate != null && firstData == null && score(candidate) >= score(layout)) {
            header = row;
            layout = candidate;
            firstBelowHeader = null;
        } else if (header != null && layout != null) {
            firstBelowHeader = firstBelowHeader == null ? row : firstBelowHeader;
            if (row.hasDate() && row.cells().size() > Collections.max(layout.columns())) {
                firstData = row;
                return true;
            }
        }
        return false;
    }

    private static int score(@Nullable Layout layout) {
        return layout == null ? 0 : layout.columns().size();
    }

    private Result result() throws DataFileException {
        if (widest == null) {
            throw new DataFileException(file, "the file is empty");
        }
        if (header == null || layout == null) {
            throw nothingMapped(file, channels, "column", widest.cells());
        }
        if (firstBelowHeader == null) {
            return new Result(delimiter, null);
        }
        if (firstData == null) {
            throw new DataFileException(
                    file,
                    firstBelowHeader.line(),
                    "no whole row has a time like 2025-12-31 23:50 or 31.12.2025 23:50; this one holds "
                            + listed(firstBelowHeader.cells()));
        }
        return new Result(delimiter, Header.checked(file, header, layout, TimeColumns.of(file, header, firstData)));
    }

    static DataFileException nothingMapped(Path file, Channels channels, String what, Collection<String> found) {
        List<String> wanted =
                channels.bridge().sensors().stream().map(Sensor::column).toList();
        return new DataFileException(
                file,
                "no %s belongs to a sensor of bridge %s. Found: %s. %s"
                        .formatted(
                                what,
                                channels.bridge().id(),
                                listed(found),
                                wanted.isEmpty()
                                        ? "The bridge file lists no sensors."
                                        : "The bridge file expects: " + listed(wanted)
                                                + " (a sensor's column, else its id)."));
    }

    static String listed(Collection<String> names) {
        return names.stream().limit(NAMES_LISTED).map(Messages::quote).collect(Collectors.joining(", "))
                + (names.size() > NAMES_LISTED ? " and " + (names.size() - NAMES_LISTED) + " more" : "");
    }
}
