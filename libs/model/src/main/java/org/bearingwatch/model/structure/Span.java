package org.bearingwatch.model.structure;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/** @param bendingStiffnessMNm2 EI; needed where there are several spans */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Span(
        double lengthM, double deadLoadKNPerM, @Nullable Double bendingStiffnessMNm2) {}
