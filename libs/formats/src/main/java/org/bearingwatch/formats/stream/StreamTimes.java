package org.bearingwatch.formats.stream;

import java.math.BigDecimal;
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
import java.util.regex.Pattern;
import org.bearingwatch.formats.text.Messages;
import org.bearingwatch.model.PlainIsoTime;
import org.bearingwatch.model.reading.Reading;
import org.jspecify.annotations.Nullable;

/** The time of a reading on the readings topic. */
final class StreamTimes {
    private static final Duration AS_GOOD_AS_LIVE = Duration.ofMinutes(30);
    private static final Pattern EPOCH = Pattern.compile("\\d{1,13}(\\.\\d{1,16})?([eE]\\+?\\d{1,2})?");

    /** As seconds this is the year 5138, and as milliseconds 1973. */
    private static final BigDecimal LEAST_MILLISECONDS = new BigDecimal("1e11");

    /** A smaller number is more likely an uptime or a date without its dashes. */
    private static final Instant EARLIEST_EPOCH_TIME = Instant.parse("2000-01-01T00:00:00Z");

    private StreamTimes() {}

    /**
     * @param zone applies to a time that carries no offset
     * @param receivedAt settles a local time that occurs twice, if the reading is live
     * @throws DateTimeException with the reason as its message
     */
    static Instant parse(String text, @Nullable ZoneId zone, Instant receivedAt) {
        Instant plain = PlainIsoTime.parse(text);
        if (plain != null && !plain.isBefore(Reading.EARLIEST)) {
            return plain;
        }
        if (text.indexOf(':') < 0 && EPOCH.matcher(text.strip()).matches()) {
            return sinceEpoch(text);
        }
        TemporalAccessor parsed;
        try {
            parsed = DateTimeFormatter.ISO_DATE_TIME.parseBest(
                    text.strip().replace(' ', 'T'), OffsetDateTime::from, LocalDateTime::from);
        } catch (DateTimeParseException e) {
            throw refusal(
                    text,
                    "is not an ISO 8601 time such as 2025-01-31T23:50:00+01:00, nor epoch seconds or milliseconds");
        }
        Instant time =
                parsed instanceof LocalDateTime local ? inZone(text, local, zone, receivedAt) : Instant.from(parsed);
        if (time.isBefore(Reading.EARLIEST)) {
            throw refusal(text, "is before 1971: the logger's clock is not set");
        }
        return time;
    }

    private static Instant sinceEpoch(String text) {
        BigDecimal number = new BigDecimal(text.strip());
        BigDecimal millis = number.compareTo(LEAST_MILLISECONDS) < 0 ? number.movePointRight(3) : number;
        Instant time = Instant.ofEpochMilli(
                millis.min(BigDecimal.valueOf(Long.MAX_VALUE)).longValue());
        if (time.isBefore(EARLIEST_EPOCH_TIME)) {
            throw refusal(text, "is before 2000 as epoch seconds or milliseconds: the logger's clock is not set");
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
