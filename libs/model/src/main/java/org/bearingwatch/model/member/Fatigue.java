package org.bearingwatch.model.member;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/** Asks for the fatigue check of DIN 1073 §5.4, as forces from rail do. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Fatigue(
        @Nullable Double trafficShare,
        @Nullable Double allowedStressMPa,
        @Nullable Double allowedShearMPa) {}
