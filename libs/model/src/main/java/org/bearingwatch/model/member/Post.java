package org.bearingwatch.model.member;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/** A barrier's post, with its characteristic resistance or its profile. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Post(
        double spacingM,
        @Nullable Double momentKNm,
        @Nullable Double shearKN,
        @Nullable PostProfile profile,
        @Nullable PostBolts bolts) {}
