package org.bearingwatch.model;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.datatype.jsr310.deser.InstantDeserializer;
import java.io.IOException;
import java.time.Instant;

/** Jackson's reader behind a shortcut: times are most of what it costs to read a status. */
final class InstantReader extends JsonDeserializer<Instant> {
    @Override
    public Instant deserialize(JsonParser parser, DeserializationContext context) throws IOException {
        Instant plain = parser.hasToken(JsonToken.VALUE_STRING) ? PlainIsoTime.parse(parser.getText()) : null;
        return plain != null ? plain : InstantDeserializer.INSTANT.deserialize(parser, context);
    }
}
