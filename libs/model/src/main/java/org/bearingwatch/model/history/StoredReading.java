package org.bearingwatch.model.history;

import java.time.Instant;

/** A reading as history holds it: {@code value} is {@code raw} calibrated by that version of the description. */
public record StoredReading(Instant time, double value, double raw, int descriptionVersion) {}
