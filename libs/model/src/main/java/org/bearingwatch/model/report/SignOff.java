package org.bearingwatch.model.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * An engineer's statement that they have checked a report. It stands beside the report, which never changes.
 *
 * @param verified whether {@code engineer} is the name of the account {@code by}, and not one that was only stated
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record SignOff(
        String bridge,
        String report,
        String engineer,
        @Nullable String remark,
        Instant at,
        String by,
        boolean verified) {}
