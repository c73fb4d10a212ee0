package org.bearingwatch.model.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.bearingwatch.model.Labelled;
import org.jspecify.annotations.Nullable;

/**
 * Why a reassessment was made.
 *
 * @param reference an alert's id, an inspection's key, a description's version, or who asked
 * @param detail for a finding, its kind and subject; for a request, the reason given
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Cause(
        Kind kind, @Nullable String reference, @Nullable String detail) {
    public enum Kind implements Labelled {
        FINDING,
        INSPECTION,
        DESCRIPTION,
        SCHEDULE,
        REQUEST
    }
}
