package org.bearingwatch.model.member;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/** The greatest stress in a plate under the posts, from a finite-element model. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record LocalStress(
        String id,
        double stressMPa,
        @Nullable Double thicknessMm,
        @Nullable SteelGrade material) {}
