package org.bearingwatch.model.member;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/** A rope or a bundle of wires, to DIN 1073 §6.5. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Rope(
        RopeKind kind,
        double areaMm2,
        int wires,
        @Nullable Double wireAreaMm2,
        double strengthMPa,
        double proofStrengthMPa) {}
