package org.bearingwatch.model.job;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A person's request for a reassessment. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ReassessmentRequest(
        String id, String bridge, @Nullable String reason, Instant at, String by) {}
