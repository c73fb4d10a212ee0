package org.bearingwatch.model.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** An engineer's statement that they have checked a report. It stands beside the report, which never changes. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record SignOff(
        String bridge,
        String report,
        String engineer,
        @Nullable String remark,
        Instant at,
        String by) {}
