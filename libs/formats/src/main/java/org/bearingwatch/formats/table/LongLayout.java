package org.bearingwatch.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bearingwatch.formats.table.Channels.Channel;
import org.bearingwatch.formats.text.Messages;

/** A row for each reading, with the sensor's name in one column and the value in another. */
final class LongLayout implements Layout {
    private static final List<String> SENSOR =
            List.of("sensor", "sensorid", "sensorname", "channel", "kanal", "messstelle");
    private static final List<String> VALUE = List.of("value", "reading", "wert", "messwert");
    private static final List<String> UNIT = List.of("unit", "einheit");
    private static final List<String> BRIDGE = List.of("bridge");

    private final Row header;
    private final Channels channels;
    private final int sensor;
    private final int value;
    private final int unit;
    private final int bridge;
    private final String unitInHeading;

    private LongLayout(Row header, Channels channels) {
        this.header = header;
        this.channels = channels;
        this.sensor = first(SENSOR);
        this.value = first(VALUE);
        this.unit = first(UNIT);
        this.bridge = first(BRIDGE);
        this.unitInHeading = Units.split(header.cell(value)).unit();
    }

    static Optional<Layout> of(Row header, Channels channels) {
        LongLayout layout = new LongLayout(header, channels);
        return layout.sensor < 0 || layout.value < 0 ? Optional.empty() : Optional.of(layout);
    }

    private int first(List<String> names) {
        return names.stream().flatMap(name -> headed(name).stream()).findFirst().orElse(-1);
    }

    private List<Integer> headed(String name) {
        return IntStream.range(0, header.cells().size())
                .filter(column -> key(column).equals(name))
                .boxed()
                .toList();
    }

    private String key(int column) {
        return Channels.loose(Units.split(header.cell(column)).name())
                .replace(" ", "")
                .replace("_", "")
                .replace("-", "");
    }

    @Override
    public Set<Integer> columns() {
        return Stream.of(sensor, value, unit, bridge)
                .filter(column -> column >= 0)
                .collect(Collectors.toSet());
    }

    @Override
    public List<Cell> cells(Row row) throws BadCell {
        if (!row.cell(bridge).isEmpty()
                && !row.cell(bridge).equalsIgnoreCase(channels.bridge().id())) {
            throw new BadCell("the row is for another bridge, " + Messages.quote(row.cell(bridge)));
        }
        if (series(row).isEmpty()) {
            throw new BadCell("the sensor is missing");
        }
        String stated = unit < 0 ? unitInHeading : row.cell(unit);
        List<Cell> cells = new ArrayList<>(1);
        for (Channel channel : channels.named(series(row))) {
            Optional<String> conflict = stated.isEmpty() ? Optional.empty() : Units.conflict(stated, channel.sensor());
            if (conflict.isPresent()) {
                throw new BadCell(conflict.get());
            }
            cells.add(new Cell(value, channel, row.cell(value)));
        }
        return cells;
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
