package org.bearingwatch.model.report;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.bearingwatch.model.inspection.Inspection;
import org.jspecify.annotations.Nullable;

/**
 * A reassessment. It holds no time of writing, so the same inputs give the same report.
 *
 * @param id a hash of everything else in it
 * @param governing the {@link Check#key()} of the worst check; null if none was assessed
 * @param actions what to do, the most urgent first
 * @param changes since {@code previousReport}
 * @param highestClass the highest bridge class that the supports carry, in words, or why that is not known
 * @param highestClassLabel that class, such as {@code 60/30}; null if there is none or it is not known
 * @param dataFrom the first sound reading; null without any, as is {@code dataUntil}
 * @param inspections those that it draws on, oldest first
 * @param notice that it supports, and does not replace, the responsible engineer
 */
public record Report(
        String id,
        String bridge,
        String bridgeName,
        boolean simulated,
        ZoneId timeZone,
        ReportVerdict verdict,
        @Nullable String governing,
        List<Text> actions,
        @Nullable String previousReport,
        List<Text> changes,
        Text highestClass,
        @Nullable String highestClassLabel,
        List<Cause> causes,
        int descriptionVersion,
        @Nullable Instant dataFrom,
        @Nullable Instant dataUntil,
        String softwareVersion,
        List<Inspection> inspections,
        List<Check> checks,
        List<Table> tables,
        List<Plot> plots,
        Text notice) {}
