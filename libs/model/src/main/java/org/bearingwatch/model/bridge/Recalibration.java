package org.bearingwatch.model.bridge;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A sensor's calibration from the time at which it was re-zeroed, moved or replaced.
 *
 * @param scale as before, if absent
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Recalibration(
        Instant from,
        @Nullable Double scale,
        double offset,
        @Nullable String reason) {}
