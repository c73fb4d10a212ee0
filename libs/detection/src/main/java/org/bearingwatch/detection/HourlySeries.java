package org.bearingwatch.detection;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The hourly means of one quantity, so that sensors with different sampling can be compared. Hours are epoch hours. */
@StoredFields
final class HourlySeries {
    static final long HOUR_MS = 3_600_000;

    /** What the diagnosis looks back over, plus 120 days for which one kind of reading may wait for another. */
    private static final int LONGEST = Window.HOURS + 120 * 24;

    private static final int TRIM_STEP = 72;

    private long first;
    private transient float[] values = new float[0];
    private transient int size;

    private @Nullable Point last;
    private double openSum;
    private long openMillis;

    @JsonProperty("values")
    private byte[] packed() {
        ByteBuffer bytes = ByteBuffer.allocate(size * Float.BYTES);
        bytes.asFloatBuffer().put(values, 0, size);
        return bytes.array();
    }

    @JsonProperty("values")
    private void unpack(byte[] bytes) {
        size = bytes.length / Float.BYTES;
        values = new float[size];
        ByteBuffer.wrap(bytes).asFloatBuffer().get(values);
    }

    static long hourOf(long epochMillis) {
        return Math.floorDiv(epochMillis, HOUR_MS);
    }

    /** Joins the point to the one before by a straight line, unless they are more than {@code longestGap} apart. */
    void add(Point point, long longestGap) {
        Point before = last;
        if (before != null && point.time() <= before.time()) {
            return;
        }
        last = point;
        if (before == null) {
            return;
        }
        if (point.time() - before.time() > longestGap) {
            close(hourOf(before.time()));
            return;
        }
        double perMilli = (point.value() - before.value()) / (double) (point.time() - before.time());
        for (long from = before.time(); from < point.time(); ) {
            long hourEnd = (hourOf(from) + 1) * HOUR_MS;
            long to = Math.min(hourEnd, point.time());
            double middle = before.value() + perMilli * ((double) (from + to - 2 * before.time()) / 2);
            openSum += middle * (double) (to - from);
            openMillis += to - from;
            if (to == hourEnd) {
                close(hourOf(from));
            }
            from = to;
        }
    }

    private void close(long hour) {
        if (openMillis > 0) {
            put(hour, openSum / (double) openMillis);
        }
        openSum = 0;
        openMillis = 0;
    }

    /** Hours are put in rising order. */
    void put(long hour, double value) {
        if (size == 0 || hour - end() > LONGEST) {
            first = hour;
            size = 0;
        }
        int index = (int) (hour - first);
        if (index >= values.length) {
            values = Arrays.copyOf(values, index + TRIM_STEP);
        }
        Arrays.fill(values, size, index, Float.NaN);
        values[index] = (float) value;
        size = index + 1;
        dropBefore(end() - LONGEST);
    }

    /** May keep a little more, so that it need not copy every hour. */
    void dropBefore(long hour) {
        if (size > 0 && hour >= first + TRIM_STEP) {
            int dropped = (int) Math.min(hour - first, size - 1);
            values = Arrays.copyOfRange(values, dropped, size + TRIM_STEP);
            first += dropped;
            size -= dropped;
        }
    }

    /** The hours around an edge mix both calibrations, and become a gap. */
    void correct(Correction correction, long longestGap) {
        for (int index = 0; index < size; index++) {
            long start = (first + index) * HOUR_MS;
            boolean mixed = !correction
                    .edgesWithin(start - longestGap, start + HOUR_MS + longestGap)
                    .isEmpty();
            values[index] = mixed ? Float.NaN : (float) correction.apply(start, values[index]);
        }
        Point end = last;
        if (end != null) {
            boolean mixed = !correction
                    .edgesWithin(end.time() - HOUR_MS - longestGap, end.time())
                    .isEmpty();
            openMillis = mixed ? 0 : openMillis;
            openSum = openMillis == 0
                    ? 0
                    : (double) openMillis * correction.apply(end.time(), openSum / (double) openMillis);
            last = correction.apply(end);
        }
    }

    /** Turns everything from this hour on into a gap. */
    void blankFrom(long hour) {
        Arrays.fill(values, (int) Math.max(0, Math.min(size, hour - first)), size, Float.NaN);
        last = null;
        openSum = 0;
        openMillis = 0;
    }

    long start() {
        return first;
    }

    /** The first hour that is not complete; 0 while there is none. */
    long end() {
        return size == 0 ? 0 : first + size;
    }

    double at(long hour) {
        return hour >= first && hour < first + size ? values[(int) (hour - first)] : Double.NaN;
    }

    /** The {@code hours} before {@code end}. */
    double[] before(long end, int hours) {
        double[] window = new double[hours];
        for (int index = 0; index < hours; index++) {
            window[index] = at(end - hours + index);
        }
        return window;
    }
}
