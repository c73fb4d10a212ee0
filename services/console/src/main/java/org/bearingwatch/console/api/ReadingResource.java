package org.bearingwatch.console.api;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.io.InputStream;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.bearingwatch.console.Links;
import org.bearingwatch.console.Problem;
import org.bearingwatch.console.access.Caller;
import org.bearingwatch.console.access.Needs;
import org.bearingwatch.console.access.Role;
import org.bearingwatch.formats.stream.ReadingJson;
import org.bearingwatch.messaging.Topics;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path(Links.API + "/readings")
@Needs(Role.VIEWER)
public final class ReadingResource {
    /** Loggers write a bare NaN. Ingest sets that one reading aside, so it must not cost the others. */
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private final Outbox outbox;
    private final Caller caller;
    private final Counter received;

    public record Receipt(int received) {}

    ReadingResource(Outbox outbox, Caller caller, MeterRegistry metrics) {
        this.caller = caller;
        this.outbox = outbox;
        this.received = metrics.counter("bearingwatch.console.readings.received");
    }

    @POST
    @Needs(value = Role.ENGINEER, orIngestToken = true)
    @ResponseStatus(202)
    public Receipt receive(InputStream body) throws IOException {
        byte[] bytes = Bodies.read(body, Bodies.MAX_BYTES);
        int count = count(bytes);
        if (caller.isIngestToken()) {
            ReadingJson.parse(bytes).forEach(reading -> caller.requireMaySend(reading.bridge()));
        }
        outbox.write(new ProducerRecord<>(Topics.READINGS.name(), bytes));
        received.increment(count);
        return new Receipt(count);
    }

    private static int count(byte[] bytes) {
        try (JsonParser parser = JSON.createParser(bytes)) {
            JsonToken first = parser.nextToken();
            int count = 0;
            if (first == JsonToken.START_ARRAY) {
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    parser.skipChildren();
                    count++;
                }
            } else if (first == JsonToken.START_OBJECT) {
                parser.skipChildren();
                count = 1;
            } else {
                throw Problem.badRequest("The body must be one reading as a JSON object, or an array of them.");
            }
            if (parser.nextToken() != null) {
                throw Problem.badRequest(
                        "The body goes on after its first JSON value. Put several readings in an array.");
            }
            return count;
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String where = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
            throw Problem.badRequest("The body is not JSON" + where + ": " + e.getOriginalMessage());
        } catch (IOException e) {
            throw Problem.badRequest("The body is not JSON: " + e.getMessage());
        }
    }
}
