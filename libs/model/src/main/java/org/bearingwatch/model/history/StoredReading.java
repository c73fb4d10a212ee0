package org.bearingwatch.model.history;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import org.bearingwatch.model.reading.SensorFault;
import org.jspecify.annotations.Nullable;

/**
 * A reading as history holds it: {@code value} is {@code raw} calibrated by that version of the description.
 *
 * @param suspect the fault of a mark that covers it; absent if none does
 * @param standsFor present if it was kept as an extreme of a rolled-up hour: its share of that hour's readings
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record StoredReading(
        Instant time,
        double value,
        double raw,
        int descriptionVersion,
        @Nullable SensorFault suspect,
        @Nullable Long standsFor) {}
