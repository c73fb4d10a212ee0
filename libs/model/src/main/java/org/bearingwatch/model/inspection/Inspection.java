package org.bearingwatch.model.inspection;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One visit to a bridge. A later record with the same {@link #key()} corrects it.
 *
 * @param time when the positions were read, in the bridge's zone
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Inspection(
        String bridge,
        InspectionKind kind,
        LocalDate date,
        @Nullable LocalTime time,
        String inspector,
        @Nullable Double structureTemperatureC,
        List<BearingInspection> bearings,
        List<MemberInspection> members,
        @Nullable String notes) {

    private static final Duration AROUND_THE_TIME = Duration.ofMinutes(90);

    public Inspection {
        bearings = List.copyOf(requireNonNullElse(bearings, List.of()));
        members = List.copyOf(requireNonNullElse(members, List.of()));
    }

    /** For example {@code 2025-05-03-main}. */
    public String key() {
        return date + "-" + kind.label();
    }

    /** The start of the span in which sensors are compared with it: around its time, or else its whole day. */
    public Instant comparedFrom(ZoneId zone) {
        return time == null
                ? date.atStartOfDay(zone).toInstant()
                : date.atTime(time).atZone(zone).toInstant().minus(AROUND_THE_TIME);
    }

    public Instant comparedUntil(ZoneId zone) {
        return time == null
                ? date.plusDays(1).atStartOfDay(zone).toInstant()
                : date.atTime(time).atZone(zone).toInstant().plus(AROUND_THE_TIME);
    }
}
