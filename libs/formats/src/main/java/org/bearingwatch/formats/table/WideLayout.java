package org.bearingwatch.formats.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.bearingwatch.formats.table.Channels.Channel;
import org.bearingwatch.formats.text.Messages;

/** A column for each sensor. */
final class WideLayout implements Layout {
    private final List<Cell> mapped = new ArrayList<>();
    private final List<String> conflicts = new ArrayList<>();

    WideLayout(Row header, Channels channels) {
        List<String> headings = header.cells();
        Set<Channel> taken = new HashSet<>();
        map(headings, channels::exactly, taken);
        map(headings, channels::loosely, taken);
        int plain = mapped.size();
        map(headings, heading -> channels.loosely(Units.split(heading).name()), taken);
        for (Cell cell : mapped.subList(plain, mapped.size())) {
            Units.conflict(Units.split(cell.text()).unit(), cell.channel().sensor())
                    .ifPresent(conflicts::add);
        }
    }

    /** One way to match, for the sensors that no stricter way has found a column for. */
    private void map(List<String> headings, Function<String, List<Channel>> match, Set<Channel> taken) {
        Map<Channel, Integer> found = new HashMap<>();
        for (int column = 0; column < headings.size(); column++) {
            for (Channel channel : match.apply(headings.get(column))) {
                if (taken.contains(channel)) {
                    continue;
                }
                Integer earlier = found.putIfAbsent(channel, column);
                if (earlier == null) {
                    mapped.add(new Cell(column, channel, headings.get(column)));
                } else {
                    conflicts.add("columns %d and %d are both headed %s: rename the one that is not sensor %s"
                            .formatted(
                                    earlier + 1,
                                    column + 1,
                                    Messages.quote(headings.get(column)),
                                    channel.sensor().id()));
                }
            }
        }
        taken.addAll(found.keySet());
    }

    @Override
    public Set<Integer> columns() {
        return mapped.stream().map(Cell::column).collect(Collectors.toSet());
    }

    @Override
    public List<Cell> cells(Row row) {
        List<Cell> cells = new ArrayList<>(mapped.size());
        for (Cell heading : mapped) {
            cells.add(new Cell(heading.column(), heading.channel(), row.cell(heading.column())));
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
