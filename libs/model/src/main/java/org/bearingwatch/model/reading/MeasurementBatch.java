package org.bearingwatch.model.reading;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.List;
import org.bearingwatch.model.bridge.Description;
import org.jspecify.annotations.Nullable;

/**
 * Accepted readings of one bridge, in order of measurement time.
 *
 * @param receivedAt when the newest of them reached Kafka
 * @param description present in the first batch that a writer calibrates with this version, so that no reading can
 *     overtake the description that it needs
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record MeasurementBatch(
        String bridge,
        int descriptionVersion,
        Instant receivedAt,
        @Nullable Description description,
        List<Measurement> measurements) {}
