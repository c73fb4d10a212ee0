package org.bearingwatch.model.reading;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;

/** An accepted reading. It is written as a JSON array, because batches hold many. */
@JsonFormat(shape = JsonFormat.Shape.ARRAY)
@JsonPropertyOrder({"sensor", "epochMillis", "raw", "value"})
@JsonDeserialize(using = MeasurementReader.class)
public record Measurement(String sensor, long epochMillis, double raw, double value) {}
