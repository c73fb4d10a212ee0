package org.bearingwatch.model.bridge;

import java.time.Instant;

/** An engineer's decision that what was learned before {@code at} no longer applies. */
public record Restart(Instant at, String reason) {}
