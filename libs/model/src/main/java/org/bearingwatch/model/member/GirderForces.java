package org.bearingwatch.model.member;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/** Forces in a cross girder. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record GirderForces(double momentKNm, @Nullable Double shearKN, double normalKN) {}
