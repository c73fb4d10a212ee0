package org.bearingwatch.reassessment;

import java.time.Instant;

/** When a record reached Kafka, by Kafka's clock, and when it was read, by this service's. */
record Arrival(Instant appendedAt, Instant now) {}
