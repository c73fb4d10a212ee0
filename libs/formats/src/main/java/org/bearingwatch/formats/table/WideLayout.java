package org.bearingwatch.formats.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.bearingwatch.formats.table.Channels.Channel;
import org.bearingwatch.formats.text.Messages;

/** A column for each sensor. */
final class WideLayout implements Layout {
    private final List<Cell> mapped = new ArrayList<>();
    private final List<String> conflicts = new ArrayList<>();

    WideLayout(Row header, Channels channels) {
        List<String> headings = header.cells();
        List<Headings.Heading> parts = headings.stream().map(Headings::split).toList();
        Set<Channel> taken = new HashSet<>();
        map(headings, column -> channels.exactly(headings.get(column)), taken);
        map(headings, column -> channels.loosely(headings.get(column)), taken);
        map(
                headings,
                column -> parts.get(column).names().stream()
                        .flatMap(name -> channels.loosely(name).stream())
                        .distinct()
                        .toList(),
                taken);
        try {
            adoptUnits(column -> parts.get(column).unit());
        } catch (BadCell e) {
            conflicts.add(e.reason());
        }
    }

    /** One way to match, for the sensors that no stricter way has found a column for. */
    private void map(List<String> headings, IntFunction<List<Channel>> match, Set<Channel> taken) {
        Map<Channel, Integer> found = new HashMap<>();
        for (int column = 0; column < headings.size(); column++) {
            for (Channel channel : match.apply(column)) {
                if (taken.contains(channel)) {
                    continue;
                }
                Integer earlier = found.putIfAbsent(channel, column);
                if (earlier == null) {
                    mapped.add(new Cell(column, channel, "", Conversion.NONE));
                } else if (headings.get(earlier).equals(headings.get(column))) {
                    conflicts.add("columns %d and %d are both headed %s: rename the one that is not sensor %s"
                            .formatted(
                                    earlier + 1,
                                    column + 1,
                                    Messages.quote(headings.get(column)),
                                    channel.sensor().id()));
                } else {
                    conflicts.add("columns %d and %d both fit sensor %s: give its column in full, as \"%s\" or \"%s\""
                            .formatted(
                                    earlier + 1,
                                    column + 1,
                                    channel.sensor().id(),
                                    Messages.printable(headings.get(earlier)),
                                    Messages.printable(headings.get(column))));
                }
            }
        }
        taken.addAll(found.keySet());
    }

    /** From the headings, or from a row below them. Text that is no unit changes nothing. */
    void adoptUnits(IntFunction<String> byColumn) throws BadCell {
        for (int index = 0; index < mapped.size(); index++) {
            Cell cell = mapped.get(index);
            String stated = byColumn.apply(cell.column());
            if (Unit.of(stated).isPresent()) {
                mapped.set(
                        index,
                        new Cell(
                                cell.column(),
                                cell.channel(),
                                "",
                                Conversion.of(stated, cell.channel().sensor())));
            }
        }
    }

    @Override
    public Set<Integer> columns() {
        return mapped.stream().map(Cell::column).collect(Collectors.toSet());
    }

    @Override
    public List<Cell> cells(Row row) {
        List<Cell> cells = new ArrayList<>(mapped.size());
        for (Cell heading : mapped) {
            cells.add(new Cell(heading.column(), heading.channel(), row.cell(heading.column()), heading.conversion()));
        }
        return cells;
    }

    @Override
    public String series(Row row) {
        return "";
    }

    @Override
    public Optional<String> conflict() {
        return conflicts.stream().findFirst();
    }
}
