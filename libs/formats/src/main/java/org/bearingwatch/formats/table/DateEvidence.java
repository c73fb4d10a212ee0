package org.bearingwatch.formats.table;

import java.time.Instant;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bearingwatch.formats.table.ReadOptions.DateOrder;
import org.bearingwatch.formats.text.Messages;
import org.jspecify.annotations.Nullable;

/** Finds the order of day, month and year from the dates that would not exist in the others. */
final class DateEvidence {
    private final LocalDate tomorrow;

    /** For each order, the dates that it cannot read but another can. A damaged row must not decide, so the fewest win. */
    private final Map<DateOrder, Long> misfits = new EnumMap<>(DateOrder.class);

    /** For each two orders, the first date that they read differently. */
    private final Map<Set<DateOrder>, Example> disputes = new HashMap<>();

    private @Nullable DateText previous;
    private boolean needsOrder;
    private boolean dotsOnly = true;

    private record Example(long line, String text) {}

    DateEvidence(Instant now) {
        this.tomorrow = LocalDate.ofInstant(now, ZoneOffset.UTC).plusDays(1);
    }

    void take(DateText date, long line, String text) {
        if (date.shape() == DateText.Shape.CERTAIN || date.equals(previous)) {
            return;
        }
        needsOrder = true;
        dotsOnly &= date.shape() == DateText.Shape.SHORT_WITH_DOTS;
        Map<DateOrder, LocalDate> readings = new EnumMap<>(DateOrder.class);
        for (DateOrder order : DateOrder.values()) {
            date.in(order).filter(day -> fits(date, order, day)).ifPresent(day -> readings.put(order, day));
        }
        for (DateOrder order : DateOrder.values()) {
            misfits.merge(order, readings.isEmpty() || readings.containsKey(order) ? 0L : 1L, Long::sum);
        }
        readings.forEach((one, day) -> readings.forEach((other, otherDay) -> {
            if (!day.equals(otherDay)) {
                disputes.putIfAbsent(EnumSet.of(one, other), new Example(line, text));
            }
        }));
        previous = date;
    }

    /** Which number is the year can be told by sense: it is not years ahead, and does not change from row to row. */
    private boolean fits(DateText date, DateOrder order, LocalDate day) {
        if (date.shape() == DateText.Shape.YEAR_LAST) {
            return true;
        }
        boolean onlyTheYearMoved = previous != null
                && previous.in(order)
                        .filter(before -> before.getYear() != day.getYear()
                                && MonthDay.from(before).equals(MonthDay.from(day)))
                        .isPresent();
        boolean allowed = order != DateOrder.MONTH_FIRST || date.shape() == DateText.Shape.SHORT;
        return allowed && !onlyTheYearMoved && day.getYear() <= tomorrow.getYear();
    }

    private List<DateOrder> likeliest() {
        long fewest = misfits.values().stream().min(Comparator.naturalOrder()).orElse(0L);
        List<DateOrder> orders = Stream.of(DateOrder.values())
                .filter(order -> misfits.getOrDefault(order, 0L) == fewest)
                .toList();
        return dotsOnly && orders.contains(DateOrder.DAY_FIRST) ? List.of(DateOrder.DAY_FIRST) : orders;
    }

    boolean isInDoubt() {
        return needsOrder && likeliest().size() > 1;
    }

    /** Null if no date so far has needed one. */
    @Nullable
    DateOrder order(String file) throws DataFileException {
        List<DateOrder> orders = likeliest();
        Example doubtful = disputes.entrySet().stream()
                .filter(dispute -> orders.containsAll(dispute.getKey()))
                .map(Map.Entry::getValue)
                .min(Comparator.comparingLong(Example::line))
                .orElse(null);
        if (doubtful != null) {
            List<String> parts = orders.stream()
                    .map(order -> "the " + order.label().replace("-first", ""))
                    .toList();
            throw new DataFileException(
                    file,
                    doubtful.line,
                    "%s may have %s first, and no other row settles it: choose with --date-order %s"
                            .formatted(
                                    Messages.quote(doubtful.text),
                                    String.join(" or ", parts),
                                    orders.stream().map(DateOrder::label).collect(Collectors.joining(" or "))),
                    ReadOptions.Option.DATE_ORDER);
        }
        return needsOrder ? orders.get(0) : null;
    }
}
