package org.bearingwatch.formats.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bearingwatch.formats.table.Channels.Channel;
import org.bearingwatch.formats.text.Messages;

/** A row for each reading, with the sensor's name in one column and the value in another. */
final class LongLayout implements Layout {
    private final List<String> keys;
    private final Channels channels;
    private final int sensor;
    private final int value;
    private final int unit;
    private final int bridge;
    private final String unitInHeading;
    private final Map<Stated, Conversion> conversions = new HashMap<>();

    private final Map<String, Named> names = new HashMap<>();

    private record Named(List<Channel> channels, String unit) {}

    private record Stated(int sensor, String unit) {}

    private LongLayout(Row header, Channels channels) {
        this.keys = header.cells().stream().map(Headings::key).toList();
        this.channels = channels;
        this.sensor = first(Headings.SENSOR);
        this.value = first(Headings.VALUE);
        this.unit = first(Headings.UNIT);
        this.bridge = first(Headings.BRIDGE);
        this.unitInHeading = Headings.split(header.cell(value)).unit();
    }

    static Optional<Layout> of(Row header, Channels channels) {
        LongLayout layout = new LongLayout(header, channels);
        return layout.sensor < 0 || layout.value < 0 ? Optional.empty() : Optional.of(layout);
    }

    private int first(List<String> names) {
        return names.stream().flatMap(name -> headed(name).stream()).findFirst().orElse(-1);
    }

    private List<Integer> headed(String name) {
        return IntStream.range(0, keys.size())
                .filter(column -> key(column).equals(name))
                .boxed()
                .toList();
    }

    private String key(int column) {
        return keys.get(column);
    }

    @Override
    public Set<Integer> columns() {
        return Stream.of(sensor, value, unit, bridge)
                .filter(column -> column >= 0)
                .collect(Collectors.toSet());
    }

    @Override
    public List<Cell> cells(Row row) throws BadCell {
        if (!row.cell(bridge).isEmpty() && !row.cell(bridge).equalsIgnoreCase(channels.bridge())) {
            throw new BadCell("the row is for another bridge, " + Messages.quote(row.cell(bridge)));
        }
        if (series(row).isEmpty()) {
            throw new BadCell("the sensor is missing");
        }
        List<Cell> cells = new ArrayList<>(1);
        for (Channel channel : named(series(row)).channels()) {
            cells.add(new Cell(value, channel, value(row), conversion(unit(row), channel)));
        }
        return cells;
    }

    String value(Row row) {
        return row.cell(value);
    }

    String unit(Row row) {
        if (!row.cell(unit).isEmpty()) {
            return row.cell(unit);
        }
        String inName = named(series(row)).unit();
        return inName.isEmpty() ? unitInHeading : inName;
    }

    private Named named(String name) {
        if (names.size() > Header.MAX_COLUMNS) {
            names.clear();
        }
        return names.computeIfAbsent(name, unused -> {
            Headings.Heading parts = Headings.split(name);
            List<Channel> found = Stream.concat(Stream.of(name), parts.names().stream())
                    .map(channels::named)
                    .filter(some -> !some.isEmpty())
                    .findFirst()
                    .orElse(List.of());
            return new Named(found, Unit.of(parts.unit()).isPresent() ? parts.unit() : "");
        });
    }

    private Conversion conversion(String text, Channel channel) throws BadCell {
        if (text.isEmpty()) {
            return Conversion.NONE;
        }
        Stated stated = new Stated(channel.index(), text);
        Conversion known = conversions.get(stated);
        if (known == null) {
            known = Conversion.of(text, channel.sensor());
            if (conversions.size() < Header.MAX_COLUMNS) {
                conversions.put(stated, known);
            }
        }
        return known;
    }

    @Override
    public String series(Row row) {
        return row.cell(sensor);
    }

    @Override
    public Optional<String> conflict() {
        return Stream.of(key(sensor), key(value))
                .filter(name -> headed(name).size() > 1)
                .findFirst()
                .map(name -> "several columns are headed \"" + name + "\": rename all but one");
    }
}
