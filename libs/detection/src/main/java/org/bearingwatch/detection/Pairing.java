package org.bearingwatch.detection;

import java.util.ArrayList;
import java.util.List;

/**
 * Brings two sensors that sample at their own times onto common times. The result does not depend on which of them
 * arrives first, as long as neither is more than {@link #WAITING_KEPT} readings ahead.
 */
@StoredFields
final class Pairing {
    private static final int WAITING_KEPT = 512;
    private static final long LONGEST_BRIDGED_GAP_MS = 3 * 3_600_000;
    private static final long AS_GOOD_AS_SIMULTANEOUS_MS = 120_000;

    private final List<Point> first = new ArrayList<>();
    private final List<Point> second = new ArrayList<>();
    private long pairedUpTo = Long.MIN_VALUE;

    interface Listener {
        void paired(long time, double first, double second);
    }

    void connect(Channel firstChannel, Channel secondChannel, Listener listener) {
        firstChannel.listen(point -> {
            enqueue(first, point);
            pairUp(firstChannel, secondChannel, listener);
        });
        secondChannel.listen(point -> {
            enqueue(second, point);
            pairUp(firstChannel, secondChannel, listener);
        });
    }

    private static void enqueue(List<Point> queue, Point point) {
        queue.add(point);
        if (queue.size() > WAITING_KEPT) {
            queue.remove(0);
        }
    }

    private void pairUp(Channel firstChannel, Channel secondChannel, Listener listener) {
        if (first.isEmpty() || second.isEmpty()) {
            return;
        }
        long horizon = Math.min(
                first.get(first.size() - 1).time(),
                second.get(second.size() - 1).time());
        while (pairedUpTo < horizon) {
            pairedUpTo = Math.min(nextTime(first), nextTime(second));
            double a = valueNow(first, firstChannel);
            double b = valueNow(second, secondChannel);
            if (!Double.isNaN(a) && !Double.isNaN(b)) {
                listener.paired(pairedUpTo, a, b);
            }
        }
    }

    private long nextTime(List<Point> queue) {
        return queue.get(queue.get(0).time() > pairedUpTo ? 0 : 1).time();
    }

    /** The value at {@code pairedUpTo}, or NaN in a gap. Drops the readings that are no longer needed. */
    private double valueNow(List<Point> queue, Channel channel) {
        while (queue.size() > 1 && queue.get(1).time() <= pairedUpTo) {
            queue.remove(0);
        }
        Point head = queue.get(0);
        if (head.time() >= pairedUpTo) {
            return ifNear(head);
        }
        Point next = queue.get(1);
        long gap = next.time() - head.time();
        if (gap <= Math.min(channel.intervalMillis() * 5 / 2, LONGEST_BRIDGED_GAP_MS)) {
            return head.value() + (next.value() - head.value()) * (double) (pairedUpTo - head.time()) / (double) gap;
        }
        return ifNear(pairedUpTo - head.time() <= gap / 2 ? head : next);
    }

    private double ifNear(Point point) {
        return Math.abs(point.time() - pairedUpTo) <= AS_GOOD_AS_SIMULTANEOUS_MS ? point.value() : Double.NaN;
    }
}
