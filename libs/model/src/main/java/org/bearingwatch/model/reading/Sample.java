package org.bearingwatch.model.reading;

import java.time.Instant;

/** A value at its measurement time; calibrated, unless what holds it says otherwise. */
public record Sample(Instant time, double value) {}
