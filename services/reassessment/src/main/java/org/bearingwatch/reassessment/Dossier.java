package org.bearingwatch.reassessment;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.bridge.Description;
import org.bearingwatch.model.diagnosis.Diagnosis;
import org.bearingwatch.model.inspection.Inspection;
import org.bearingwatch.model.report.Cause;
import org.bearingwatch.model.report.Report;
import org.jspecify.annotations.Nullable;

/**
 * All that an attempt needs besides the readings.
 *
 * @param partition the bridge's, which is the same on every topic that is keyed by bridge
 * @param causedAt when the last cause reached Kafka
 * @param waited since the job was queued
 * @param unconfirmedSince by sensor, the time of a reading that jumped and awaits confirmation
 */
record Dossier(
        Description description,
        int partition,
        List<Cause> causes,
        Instant causedAt,
        Duration waited,
        List<Diagnosis> diagnoses,
        List<Finding> findings,
        List<Inspection> inspections,
        Map<String, Instant> unconfirmedSince,
        @Nullable Report previous) {}
