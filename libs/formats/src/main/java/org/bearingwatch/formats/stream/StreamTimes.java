package org.bearingwatch.formats.stream;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import org.bearingwatch.formats.text.Messages;
import org.bearingwatch.model.reading.Reading;
import org.jspecify.annotations.Nullable;

/** The time of a reading on the readings topic. */
public final class StreamTimes {
    private static final Duration AS_GOOD_AS_LIVE = Duration.ofMinutes(30);

    private StreamTimes() {}

    /**
     * @param zone applies to a time that carries no offset
     * @param receivedAt settles a local time that occurs twice, if the reading is live
     * @throws DateTimeException with the reason as its message
     */
    public static Instant parse(String text, @Nullable ZoneId zone, Instant receivedAt) {
        TemporalAccessor parsed;
        try {
            parsed = DateTimeFormatter.ISO_DATE_TIME.parseBest(
                    text.strip().replace(' ', 'T'), OffsetDateTime::from, LocalDateTime::from);
        } catch (DateTimeParseException e) {
            throw refusal(text, "is not an ISO 8601 time such as 2025-01-31T23:50:00+01:00");
        }
        Instant time =
                parsed instanceof LocalDateTime local ? inZone(text, local, zone, receivedAt) : Instant.from(parsed);
        if (time.isBefore(Reading.EARLIEST)) {
            throw refusal(text, "is before 1971: the logger's clock is not set");
        }
        return time;
    }

    private static Instant inZone(String text, LocalDateTime local, @Nullable ZoneId zone, Instant receivedAt) {
        if (zone == null) {
            throw refusal(text, "has no offset, and the bridge has no timeZone");
        }
        List<Instant> candidates = zone.getRules().getValidOffsets(local).stream()
                .map(local::toInstant)
                .toList();
        if (candidates.size() == 1) {
            return candidates.get(0);
        }
        String change = candidates.isEmpty() ? "does not exist" : "occurs twice";
        return candidates.stream()
                .filter(time -> Duration.between(time, receivedAt).abs().compareTo(AS_GOOD_AS_LIVE) < 0)
                .findFirst()
                .orElseThrow(() -> refusal(text, change + " in " + zone + ", where the clocks change: send an offset"));
    }

    private static DateTimeException refusal(String text, String why) {
        return new DateTimeException("time: " + Messages.quote(text) + " " + why);
    }
}
