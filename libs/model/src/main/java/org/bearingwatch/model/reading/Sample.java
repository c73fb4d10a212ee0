package org.bearingwatch.model.reading;

import java.time.Instant;

/** A calibrated value at its measurement time. */
public record Sample(Instant time, double value) {}
