package org.bearingwatch.formats.stream;

import static java.util.Objects.requireNonNullElse;

import java.text.ParseException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.bearingwatch.formats.text.Messages;
import org.bearingwatch.model.reading.Reading;
import org.bearingwatch.model.reading.RejectionCause;

/** Reads readings from InfluxDB line protocol. A bad line affects only itself, and a bad field only itself. */
public final class LineProtocol {
    private static final String VALUE = "value";
    private static final Pattern INTEGER = Pattern.compile("-?\\d+[iu]");
    private static final Pattern BOOLEAN = Pattern.compile("(?i)t|true|f|false");

    private final byte[] message;
    private final Precision precision;
    private final Defaults defaults;
    private final List<Submission> submissions = new ArrayList<>();
    private int hostMetrics;

    /** @param hostMetrics how many lines were passed over, because they are about the sender's computer */
    public record Result(List<Submission> submissions, int hostMetrics) {}

    private LineProtocol(byte[] message, Precision precision, Defaults defaults) {
        this.message = message;
        this.precision = precision;
        this.defaults = defaults;
    }

    public static Result parse(byte[] message, Precision precision, Defaults defaults) throws TooManyReadingsException {
        LineProtocol reader = new LineProtocol(message, precision, defaults);
        int line = 1;
        int counted = 0;
        int start = Bytes.afterSpace(message, Bytes.afterByteOrderMark(message));
        while (start < message.length) {
            line += Bytes.lineEnds(message, counted, start);
            counted = start;
            int end = message[start] == '#' ? Bytes.endOfLine(message, start) : reader.readLine(start, line);
            TooManyReadingsException.check(reader.submissions, StreamLimits.READINGS_A_MESSAGE);
            start = Bytes.afterSpace(message, end);
        }
        return new Result(reader.submissions, reader.hostMetrics);
    }

    /** Returns where the line ends. */
    private int readLine(int start, int line) {
        try {
            Point point = Point.read(message, start);
            take(point, new Submission.Place(line, -1, start, point.end()));
            return point.end();
        } catch (ParseException e) {
            int end = Bytes.endOfLine(message, start);
            add(new Draft().refuse("not line protocol: " + e.getMessage()), new Submission.Place(line, -1, start, end));
            return end;
        }
    }

    private void take(Point point, Submission.Place line) {
        String sensor = point.tags().get("sensor");
        Point.Field value = point.field(VALUE).orElse(null);
        if (sensor != null && value != null) {
            add(draft(point).sensor(sensor).value(number(value)), line);
            return;
        }
        if (HostMetrics.include(point)) {
            hostMetrics++;
            return;
        }
        List<Point.Field> numeric = point.fields().stream()
                .filter(field ->
                        !field.quoted() && !BOOLEAN.matcher(field.text()).matches())
                .toList();
        if (numeric.isEmpty()) {
            add(draft(point).refuse("the line has no numeric field"), line);
        }
        for (Point.Field field : numeric) {
            String id = field.name().equals(VALUE)
                    ? requireNonNullElse(defaults.sensor(), point.measurement())
                    : field.name();
            add(
                    draft(point).sensor(id).value(number(field)),
                    numeric.size() == 1 ? line : new Submission.Place(line.line(), -1, field.start(), field.end()));
        }
    }

    private static String number(Point.Field field) {
        String text = field.text();
        return !field.quoted() && INTEGER.matcher(text).matches() ? text.substring(0, text.length() - 1) : text;
    }

    private Draft draft(Point point) {
        Draft draft = new Draft().bridge(point.tags().get("bridge"));
        String timestamp = point.timestamp();
        if (timestamp == null) {
            return draft;
        }
        String why;
        try {
            Instant time = precision.instant(Long.parseLong(timestamp));
            if (!time.isBefore(Reading.EARLIEST)) {
                return draft.time(time.toString());
            }
            why = "in %s is before 1971: the precision is wrong, or the logger's clock is not set"
                    .formatted(precision.name().toLowerCase(Locale.ROOT));
        } catch (NumberFormatException e) {
            why = "is not a whole number of up to 19 digits";
        }
        return draft.refuse(new Refusal(RejectionCause.BAD_TIME, "time: " + Messages.quote(timestamp) + " " + why));
    }

    private void add(Draft draft, Submission.Place place) {
        submissions.add(draft.complete(defaults, place));
    }
}
