package org.bearingwatch.model.inspection;

import java.time.Instant;

/** An inspection, and who entered it when. */
public record RecordedInspection(Inspection inspection, Instant recordedAt, String recordedBy) {}
