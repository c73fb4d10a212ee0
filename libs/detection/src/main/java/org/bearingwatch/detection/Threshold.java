package org.bearingwatch.detection;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.bearingwatch.model.Labelled;
import org.bearingwatch.model.Numbers;
import org.bearingwatch.model.Range;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.standards.Limit;
import org.jspecify.annotations.Nullable;

/** One end of a limit, with a level for each severity and hysteresis on the way back. */
final class Threshold implements Channel.Listener {
    private final Watch watch;
    private final Side side;
    private final List<Level> levels;
    private final double nearestLimit;
    private final double margin;
    private final Phrasing phrasing;

    enum Side implements Labelled {
        MIN(-1),
        MAX(1);

        private final int sign;

        Side(int sign) {
            this.sign = sign;
        }

        double of(Range range) {
            return this == MIN ? range.min() : range.max();
        }

        Text beyond() {
            return this == MIN ? new Text("below", "unter") : new Text("above", "über");
        }

        /** Positive beyond the limit. */
        double excess(double value, double limit) {
            return sign * (value - limit);
        }
    }

    /** @param inclusive whether a value exactly at the limit is a breach */
    record Level(Severity severity, Limit limit, boolean inclusive) {
        static Level beyond(Severity severity, Limit limit) {
            return new Level(severity, limit, false);
        }

        static Level atOrBeyond(Severity severity, Limit limit) {
            return new Level(severity, limit, true);
        }
    }

    interface Phrasing {
        Breach.Wording of(Side side, Level level, double value);
    }

    /** @param levels worst first */
    Threshold(Watch watch, Side side, List<Level> levels, double margin, Phrasing phrasing) {
        this.watch = watch;
        this.side = side;
        this.levels = levels;
        this.nearestLimit = side.sign
                * levels.stream()
                        .mapToDouble(level -> side.sign * side.of(level.limit().range()))
                        .min()
                        .orElseThrow();
        this.margin = margin;
        this.phrasing = phrasing;
    }

    @Override
    public void live(Point point) {
        if (side.excess(point.value(), nearestLimit) < 0 && !watch.isOpen()) {
            return;
        }
        Level crossed = levelAt(point.value(), 0);
        Stay stay = watch.openStay();
        Level near = stay == null || !isInForce(stay.limit) ? null : levelAt(point.value(), margin);
        if (crossed == null && near == null) {
            watch.clear(point.time());
        } else if (crossed != null && (stay == null || near == null || !holdsHigher(stay, near, crossed))) {
            watch.raise(breach(crossed, point));
        } else if (near != null) {
            watch.lower(near.severity());
        }
    }

    /** Stepping down from one level to the next takes the margin too. */
    private static boolean holdsHigher(Stay stay, Level near, Level crossed) {
        return stay.current.isWorseThan(crossed.severity()) && near.severity().isWorseThan(crossed.severity());
    }

    @Override
    public void late(Point point, @Nullable Point before) {
        if (before != null && levelAt(before.value(), margin) != null) {
            watch.prolongPast(before.time(), point.time());
        }
        Level crossed = levelAt(point.value(), 0);
        if (crossed != null) {
            watch.recordPast(breach(crossed, point));
        }
    }

    /** This threshold, applied to a function of the readings. */
    Channel.Listener of(DoubleUnaryOperator derive) {
        UnaryOperator<Point> derived =
                point -> new Point(point.time(), Numbers.tidy(derive.applyAsDouble(point.value())));
        return new Channel.Listener() {
            @Override
            public void live(Point value) {
                Threshold.this.live(derived.apply(value));
            }

            @Override
            public void late(Point value, @Nullable Point before) {
                Threshold.this.late(derived.apply(value), before == null ? null : derived.apply(before));
            }
        };
    }

    private boolean isInForce(double limit) {
        return levels.stream().anyMatch(level -> side.of(level.limit().range()) == limit);
    }

    /** The worst level that the value crosses, with each limit moved inwards by {@code slack}. */
    private @Nullable Level levelAt(double value, double slack) {
        for (Level level : levels) {
            double excess = side.excess(value, side.of(level.limit().range())) + slack;
            if (excess > 0 || (excess == 0 && level.inclusive())) {
                return level;
            }
        }
        return null;
    }

    private Breach breach(Level level, Point point) {
        return new Breach(
                level.severity(),
                point.time(),
                point.value(),
                side.excess(point.value(), 0),
                side.of(level.limit().range()),
                () -> phrasing.of(side, level, point.value()));
    }
}
