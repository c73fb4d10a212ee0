package org.bearingwatch.model.status;

import java.time.Instant;
import org.bearingwatch.model.reading.Sample;
import org.bearingwatch.model.reading.SensorFault;
import org.jspecify.annotations.Nullable;

/**
 * The monitor's view of one sensor.
 *
 * @param latest the newest value that the checks have accepted
 * @param unconfirmed a newer value that jumped implausibly and waits for the next reading or a twin sensor
 * @param staleAt from when {@code latest} is too old to rely on
 * @param dismissedJumps wild readings that the next one contradicted
 * @param fault present while the sensor is stuck or moves against the temperature, so that {@code latest} says nothing
 */
public record SensorStatus(
        String id,
        @Nullable Sample latest,
        @Nullable Sample unconfirmed,
        Instant staleAt,
        long dismissedJumps,
        @Nullable SensorFault fault) {}
