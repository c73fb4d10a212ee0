package org.bearingwatch.model.inspection;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * DIN 1076's intervals. Boxed components are never null.
 *
 * @param lastMainOn the last main inspection, if it was not recorded here
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record InspectionPlan(
        Integer mainEveryYears,
        Integer simpleAfterYears,
        @Nullable LocalDate lastMainOn) {
    public InspectionPlan {
        mainEveryYears = requireNonNullElse(mainEveryYears, 6);
        simpleAfterYears = requireNonNullElse(simpleAfterYears, 3);
    }
}
