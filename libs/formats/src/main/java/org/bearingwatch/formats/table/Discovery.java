package org.bearingwatch.formats.table;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lists what a table holds, with no bridge to say what to look for. */
final class Discovery {
    private static final int GAPS_SAMPLED = 1_001;

    private final String file;
    private final Header header;
    private final Conventions conventions;
    private final Map<String, Series> byName = new LinkedHashMap<>();
    private final List<String> names;
    private final String[] units;
    private boolean zoned;
    private boolean localTimes;

    private static final class Series {
        private final String unit;
        private final List<Long> gaps = new ArrayList<>();
        private long count;
        private long lastMillis;
        private double min = Double.POSITIVE_INFINITY;
        private double max = Double.NEGATIVE_INFINITY;

        Series(String unit) {
            this.unit = unit;
        }

        void add(long millis, double value) {
            if (count++ > 0 && millis != lastMillis && gaps.size() < GAPS_SAMPLED) {
                gaps.add(Math.abs(millis - lastMillis));
            }
            lastMillis = millis;
            min = Math.min(min, value);
            max = Math.max(max, value);
        }
    }

    private Discovery(String file, Header header, Conventions conventions) {
        this.file = file;
        this.header = header;
        this.conventions = conventions;
        List<String> headings = header.row().cells();
        List<Headings.Heading> parts = headings.stream().map(Headings::split).toList();
        Map<String, Long> uses = parts.stream()
                .collect(Collectors.groupingBy(part -> Channels.loose(part.name()), Collectors.counting()));
        // The short name survives a new logger or another unit, but must not fit two columns.
        this.names = IntStream.range(0, headings.size())
                .mapToObj(column ->
                        uses.getOrDefault(Channels.loose(parts.get(column).name()), 0L) == 1
                                        && Unit.of(parts.get(column).unit()).isPresent()
                                ? parts.get(column).name()
                                : headings.get(column))
                .toList();
        this.units = parts.stream()
                .map(part -> Unit.of(part.unit()).isPresent() ? part.unit() : "")
                .toArray(String[]::new);
        this.zoned = header.zone().isPresent();
    }

    static List<DataColumn> of(Table table, ReadOptions options, Instant now) throws IOException, DataFileException {
        Survey survey = Survey.of(table, Channels.NONE, options, now);
        Header header = survey.anyHeader().orElse(null);
        if (header == null) {
            return List.of();
        }
        Discovery discovery =
                new Discovery(table.name(), header, Conventions.of(table.name(), survey.table(), header, options, now));
        try (Rows rows = survey.table().rows().open()) {
            for (Row row = rows.next(); row != null; row = rows.next()) {
                if (row.line() > header.row().line() && row.damage() == null) {
                    discovery.take(row);
                }
            }
        }
        return discovery.columns();
    }

    private void take(Row row) {
        TimeText time;
        try {
            time = TimeText.parse(header.times().text(row), conventions.dateOrder());
        } catch (BadCell notData) {
            takeUnits(row);
            return;
        }
        localTimes |= time.offset() == null && !zoned;
        long millis = time.local()
                        .toInstant(requireNonNullElse(time.offset(), ZoneOffset.UTC))
                        .toEpochMilli()
                + time.laterMillis();
        if (header.layout() instanceof LongLayout layout) {
            add(layout.series(row), layout.unit(row), layout.value(row), millis);
            return;
        }
        for (int column = 0; column < names.size(); column++) {
            if (column != header.times().date() && column != header.times().clock()) {
                add(names.get(column), units[column], row.cell(column), millis);
            }
        }
    }

    private void takeUnits(Row row) {
        if (byName.isEmpty()) {
            zoned |= TimeText.zoneInHeading(row.cell(header.times().date())).isPresent();
            boolean isUnitRow =
                    row.cells().stream().anyMatch(cell -> Unit.of(cell).isPresent());
            for (int column = 0; isUnitRow && column < units.length; column++) {
                units[column] = row.cell(column).isEmpty() ? units[column] : row.cell(column);
            }
        }
    }

    private void add(String name, String unit, String cell, long millis) {
        if (name.isEmpty() || (byName.size() >= Header.MAX_COLUMNS && !byName.containsKey(name))) {
            return;
        }
        Series series = byName.computeIfAbsent(name, unused -> new Series(unit));
        double value = number(cell);
        if (!Double.isNaN(value)) {
            series.add(millis, value);
        }
    }

    private double number(String cell) {
        try {
            return NumberText.parse(cell, conventions.decimalMark(), conventions.markIsChosen());
        } catch (BadCell remark) {
            return Double.NaN;
        }
    }

    private List<DataColumn> columns() {
        return byName.entrySet().stream()
                .filter(entry -> entry.getValue().count > 0)
                .map(entry -> {
                    Series series = entry.getValue();
                    Collections.sort(series.gaps);
                    String base =
                            switch (Unit.of(series.unit).map(Unit::kind).orElse(Unit.Kind.OTHER)) {
                                case LENGTH -> "mm";
                                case ANGLE -> "rad";
                                case TEMPERATURE -> "°C";
                                case OTHER -> "";
                            };
                    return new DataColumn(
                            file,
                            entry.getKey(),
                            series.unit,
                            base,
                            series.count,
                            series.min,
                            series.max,
                            series.gaps.size() < 2 ? null : Duration.ofMillis(series.gaps.get(series.gaps.size() / 2)),
                            localTimes);
                })
                .toList();
    }
}
