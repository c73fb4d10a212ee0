package org.bearingwatch.model.bridge;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/** Where the crew has to go. Coordinates are WGS 84 degrees, both or neither. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Location(
        @Nullable String description,
        @Nullable Double latitude,
        @Nullable Double longitude) {}
