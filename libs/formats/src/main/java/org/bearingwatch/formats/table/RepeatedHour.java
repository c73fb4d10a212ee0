package org.bearingwatch.formats.table;

import java.time.LocalDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;

/**
 * Gives rows their instants in the hour that comes twice when clocks go back. It holds such rows of one series until
 * the hour is over, since their order and spacing show where the clock was changed.
 */
final class RepeatedHour {
    /** With more rows than this, a change of the clock between two of them is always seen as a step back. */
    private static final int FEW_ROWS = 64;

    private final Deque<Long> before = new ArrayDeque<>();
    private final List<Held> held = new ArrayList<>();
    private long shift;

    /** @param first the earlier of its two instants */
    private record Held(long first, Placement placement) {}

    /** What becomes of a row. */
    interface Placement {
        void at(long epochMillis);

        void undecided();
    }

    void hold(LocalDateTime local, ZoneOffsetTransition change, Placement placement) {
        long first = local.toInstant(change.getOffsetBefore()).toEpochMilli();
        if (!held.isEmpty() && Math.abs(first - held.get(0).first()) > shift) {
            release(List.of());
            before.clear();
        }
        shift = change.getDuration().abs().toMillis();
        held.add(new Held(first, placement));
    }

    /** A row whose instant is certain. */
    void pass(long epochMillis) {
        if (!held.isEmpty()) {
            release(List.of(epochMillis));
            before.clear();
        }
        before.addLast(epochMillis);
        if (before.size() > 2) {
            before.removeFirst();
        }
    }

    void end() {
        if (!held.isEmpty()) {
            release(List.of());
        }
    }

    int size() {
        return held.size();
    }

    private void release(List<Long> after) {
        List<Long> earlier = new ArrayList<>(before);
        List<Long> later = new ArrayList<>(after);
        if (runsNewestFirst(after)) {
            Collections.reverse(held);
            Collections.reverse(earlier);
            List<Long> swapped = earlier;
            earlier = later;
            later = swapped;
        }
        List<Integer> splits = splits(earlier, later);
        for (int index = 0; index < held.size(); index++) {
            Held row = held.get(index);
            if (splits.size() == 1) {
                row.placement().at(instant(index, splits.get(0)));
            } else {
                row.placement().undecided();
            }
        }
        held.clear();
    }

    private boolean runsNewestFirst(List<Long> after) {
        long inside = held.get(0).first();
        if (!before.isEmpty() || !after.isEmpty()) {
            return before.isEmpty() ? after.get(0) < inside : before.getLast() > inside;
        }
        return IntStream.range(1, held.size())
                        .map(index -> Long.signum(step(index)))
                        .sum()
                < 0;
    }

    /** The rows at which the second pass of the hour can begin. */
    private List<Integer> splits(List<Long> earlier, List<Long> later) {
        List<Integer> backwards = IntStream.range(1, held.size())
                .filter(index -> step(index) < 0)
                .boxed()
                .toList();
        if (!backwards.isEmpty()) {
            return backwards;
        }
        List<Integer> repeats = IntStream.range(1, held.size())
                .filter(index -> step(index) == 0)
                .boxed()
                .toList();
        if (held.size() == 2 && repeats.size() == 1) {
            return repeats;
        }
        IntStream all = held.size() <= FEW_ROWS ? IntStream.rangeClosed(0, held.size()) : IntStream.of(0, held.size());
        return all.filter(split -> isEvenlySpaced(earlier, split, later))
                .boxed()
                .toList();
    }

    private boolean isEvenlySpaced(List<Long> earlier, int split, List<Long> later) {
        List<Long> times = new ArrayList<>(earlier);
        IntStream.range(0, held.size()).forEach(index -> times.add(instant(index, split)));
        times.addAll(later);
        LongSummaryStatistics gaps = IntStream.range(1, times.size())
                .mapToLong(index -> times.get(index) - times.get(index - 1))
                .summaryStatistics();
        return gaps.getCount() > 1 && gaps.getMin() >= 0 && gaps.getMax() - gaps.getMin() < shift / 2;
    }

    private long step(int index) {
        return held.get(index).first() - held.get(index - 1).first();
    }

    private long instant(int index, int split) {
        return held.get(index).first() + (index < split ? 0 : shift);
    }
}
