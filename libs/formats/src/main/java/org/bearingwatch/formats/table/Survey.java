package org.bearingwatch.formats.table;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.bearingwatch.formats.text.Messages;
import org.jspecify.annotations.Nullable;

/** A first look at a table, which finds its delimiter and its header. */
final class Survey {
    private static final int ROWS_SEARCHED = 200;
    private static final int NAMES_LISTED = 100;

    private final String file;
    private final Table.Split table;
    private final Channels channels;
    private final ReadOptions options;

    /** The likeliest header if none names a sensor, and the first whole row of data below it. */
    private @Nullable Row widest;

    private @Nullable Row belowWidest;
    private @Nullable Row header;
    private @Nullable Layout layout;
    private @Nullable Row firstData;
    private @Nullable Row firstBelowHeader;

    private Survey(String file, Table.Split table, Channels channels, ReadOptions options) {
        this.file = file;
        this.table = table;
        this.channels = channels;
        this.options = options;
    }

    /** Of the way to split it that makes the most sense. */
    static Survey of(Table table, Channels channels, ReadOptions options, Instant now)
            throws IOException, DataFileException {
        List<Survey> surveys = new ArrayList<>();
        for (Table.Split way : table.splits()) {
            Survey survey = new Survey(
                    table.name(),
                    new Table.Split(NumericTimes.spelledOut(way.rows(), options, now), way.delimiter()),
                    channels,
                    options);
            survey.search();
            surveys.add(survey);
        }
        return Collections.max(
                surveys,
                Comparator.comparing((Survey survey) -> survey.firstData != null)
                        .thenComparingInt(survey -> score(survey.layout))
                        .thenComparing(survey -> survey.belowWidest != null)
                        .thenComparingInt(survey -> survey.widest == null ? 0 : survey.widest.filledWidth()));
    }

    /** A title can name a sensor too, so the header is the row that maps the most before the data begins. */
    private void search() throws IOException, DataFileException {
        try (Rows rows = table.rows().open()) {
            Row row = rows.next();
            for (int count = 0; row != null && count < ROWS_SEARCHED; count++, row = rows.next()) {
                Header.checkWidth(file, row);
                takeWithoutSensors(row);
                if (take(row)) {
                    return;
                }
            }
        }
    }

    private void takeWithoutSensors(Row row) {
        if (belowWidest != null) {
            return;
        }
        boolean numbers = row.cells().stream().anyMatch(NumberText::isNumber);
        if (widest != null
                && row.hasDate()
                && numbers
                && widest.filledWidth() > 1
                && 2 * row.cells().size() > widest.filledWidth()) {
            belowWidest = row;
        } else if (widest == null || rank(row) > rank(widest)) {
            widest = row;
        }
    }

    /** A logger's row about itself can be wider than its header, but does not name the time. */
    private static int rank(Row row) {
        if (row.hasDate()) {
            return 0;
        }
        boolean namesTime = row.filledWidth() > 1
                && row.cells().stream().anyMatch(cell -> Headings.namesTime(cell) && !cell.equals("TS"));
        return row.filledWidth() + (namesTime ? Header.MAX_COLUMNS : 0);
    }

    /** True once a whole row of data is found. */
    private boolean take(Row row) {
        Layout candidate = Layout.of(row, channels).orElse(null);
        if (candidate != null && score(candidate) >= score(layout)) {
            header = row;
            layout = candidate;
            firstBelowHeader = null;
        } else if (header != null && layout != null) {
            boolean mayBeData =
                    row.damage() != null || row.cells().stream().anyMatch(cell -> cell.matches("(?s)[-+−]?\\d.*"));
            firstBelowHeader = firstBelowHeader == null && mayBeData ? row : firstBelowHeader;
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

    Table.Split table() {
        return table;
    }

    boolean mapsAnything() {
        return layout != null;
    }

    List<String> headings() {
        return widest == null
                ? List.of()
                : widest.cells().stream().filter(cell -> !cell.isEmpty()).toList();
    }

    /** Of a table that maps anything. Empty if no data follows it. */
    Optional<Header> header() throws DataFileException {
        if (firstData != null) {
            Row row = requireNonNull(header);
            return Optional.of(
                    Header.checked(file, row, requireNonNull(layout), TimeColumns.of(file, row, firstData, options)));
        }
        if (firstBelowHeader == null) {
            return Optional.empty();
        }
        throw new DataFileException(
                file,
                firstBelowHeader.line(),
                requireNonNullElse(
                        firstBelowHeader.damage(),
                        "no whole row has a time like 2025-12-31 23:50 or 31.12.2025 23:50; this one holds "
                                + listed(firstBelowHeader.cells())));
    }

    /** Whether or not it names a sensor. */
    Optional<Header> anyHeader() throws DataFileException {
        if (mapsAnything()) {
            return header();
        }
        return widest == null || belowWidest == null
                ? Optional.empty()
                : Optional.of(new Header(
                        widest, new WideLayout(widest, channels), TimeColumns.of(file, widest, belowWidest, options)));
    }

    static String listed(Collection<String> names) {
        return names.stream().limit(NAMES_LISTED).map(Messages::quote).collect(Collectors.joining(", "))
                + (names.size() > NAMES_LISTED ? " and " + (names.size() - NAMES_LISTED) + " more" : "");
    }
}
