package org.bearingwatch.model.reading;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import java.io.IOException;

/** Every reading is read twice on its way, and Jackson's own way to a record takes twice as long as this. */
final class MeasurementReader extends JsonDeserializer<Measurement> {
    @Override
    public Measurement deserialize(JsonParser parser, DeserializationContext context) throws IOException {
        String sensor = parser.isExpectedStartArrayToken() ? parser.nextTextValue() : null;
        if (sensor == null) {
            return context.reportInputMismatch(Measurement.class, "a measurement is [sensor, time, raw, value]");
        }
        parser.nextToken();
        long epochMillis = parser.getLongValue();
        Measurement measurement = new Measurement(sensor, epochMillis, number(parser), number(parser));
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            parser.skipChildren();
        }
        return measurement;
    }

    /** Jackson writes one that is not finite as text. */
    private static double number(JsonParser parser) throws IOException {
        return parser.nextToken() == JsonToken.VALUE_STRING
                ? parser.getValueAsDouble(Double.NaN)
                : parser.getDoubleValue();
    }
}
