package org.bearingwatch.formats.stream;

import static java.util.Objects.requireNonNullElse;

import java.util.regex.Pattern;
import org.bearingwatch.formats.text.Messages;
import org.bearingwatch.model.bridge.Ids;
import org.bearingwatch.model.reading.Reading;
import org.bearingwatch.model.reading.RejectionCause;
import org.jspecify.annotations.Nullable;

/** A submission while it is read. Its rules for ids and values are those of every format; the first fault counts. */
final class Draft {
    private static final Pattern NO_VALUE = Pattern.compile("(?i)([+-]?(nan|inf|infinity)|null)?");
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?(\\d{1,400}+(\\.\\d{0,400}+)?|\\.\\d{1,400}+)([eE][+-]?\\d{1,3})?");

    private @Nullable String bridge;
    private @Nullable String sensor;
    private @Nullable String time;
    private @Nullable Double value;
    private @Nullable Refusal refusal;
    private @Nullable String source;

    Draft bridge(@Nullable String id) {
        bridge = checked("bridge", id);
        return this;
    }

    Draft sensor(@Nullable String id) {
        sensor = checked("sensor", id);
        return this;
    }

    private @Nullable String checked(String field, @Nullable String id) {
        if (id == null || Ids.isValid(id)) {
            return id;
        }
        refuse("%s: %s is not an id (%s)".formatted(field, Messages.quote(id), Ids.RULE));
        return null;
    }

    Draft time(@Nullable String text) {
        time = text;
        return this;
    }

    void source(String text) {
        source = text;
    }

    Draft value(String text) {
        String bare = text.strip();
        if (NUMBER.matcher(bare).matches()) {
            return value(Double.parseDouble(bare), text);
        }
        return NO_VALUE.matcher(bare).matches()
                ? value(Double.NaN, text)
                : refuse("value: " + Messages.quote(text) + " is not a number");
    }

    Draft value(double number, String text) {
        value = number;
        if (!Double.isFinite(number)) {
            return noValue(text, "is not a finite number");
        }
        if (Reading.marksNoValue(number)) {
            return noValue(text, "is a logger's marker for a missing value");
        }
        return Math.abs(number) > Reading.LARGEST_VALUE ? noValue(text, "is too large to be a measurement") : this;
    }

    private Draft noValue(String text, String why) {
        return refuse(new Refusal(RejectionCause.NO_VALUE, "value: " + Messages.quote(text) + " " + why));
    }

    Draft refuse(String malformation) {
        return refuse(Refusal.malformed(malformation));
    }

    Draft refuse(Refusal found) {
        refusal = requireNonNullElse(refusal, found);
        return this;
    }

    Submission complete(Defaults defaults, Submission.Place place) {
        if (bridge == null) {
            bridge(defaults.bridge());
        }
        if (sensor == null) {
            sensor(defaults.sensor());
        }
        if (time == null && defaults.time() != null) {
            time = defaults.time().toString();
        }
        require("bridge", bridge);
        require("sensor", sensor);
        require("time", time);
        require("value", value);
        return new Submission(bridge, sensor, time, requireNonNullElse(value, 0.0), refusal, source, place);
    }

    private void require(String field, @Nullable Object content) {
        if (content == null && refusal == null) {
            refuse(field + ": missing");
        }
    }
}
