package org.bearingwatch.model.bridge;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/** An engineer's value for one or both ends of a limit, in the limit's own unit. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record LimitOverride(
        LimitName limit,
        @Nullable String bearing,
        @Nullable Double min,
        @Nullable Double max,
        String reason) {}
