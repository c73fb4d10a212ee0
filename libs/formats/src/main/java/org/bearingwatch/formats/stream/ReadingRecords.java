package org.bearingwatch.formats.stream;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.bearingwatch.formats.text.Messages;
import org.bearingwatch.model.reading.Rejection;
import org.jspecify.annotations.Nullable;

/**
 * Writes submissions as records of the readings topic, whatever format they came in. One that could not be read travels
 * there too, with its reason and its text, so that ingest alone writes rejections, and writes each once.
 */
public final class ReadingRecords {
    static final String SOURCE = "$source";
    static final String CAUSE = "$cause";
    static final String REASON = "$reason";

    /** With the longest text, escaped, a record stays below Kafka's limit. */
    private static final int FULL_RECORD_BYTES = 4 << 20;

    private static final int LONGEST_TEXT_BYTES = 512 << 10;
    private static final JsonFactory JSON = new JsonFactory();

    private ReadingRecords() {}

    /**
     * @param message what the submissions were read from
     * @param source added to the reason of any that is rejected
     */
    public static List<byte[]> of(List<Submission> submissions, byte[] message, @Nullable String source) {
        List<byte[]> records = new ArrayList<>();
        Iterator<Submission> rest = submissions.iterator();
        while (rest.hasNext()) {
            ByteArrayOutputStream record = new ByteArrayOutputStream();
            try (JsonGenerator out = JSON.createGenerator(record)) {
                out.writeStartArray();
                while (rest.hasNext() && record.size() < FULL_RECORD_BYTES) {
                    write(rest.next(), message, source, out);
                }
                out.writeEndArray();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            records.add(record.toByteArray());
        }
        return records;
    }

    private static void write(Submission submission, byte[] message, @Nullable String source, JsonGenerator out)
            throws IOException {
        out.writeStartObject();
        writeIfPresent("bridge", submission.bridge(), out);
        writeIfPresent("sensor", submission.sensor(), out);
        writeIfPresent("time", submission.time() == null ? null : Messages.excerpt(submission.time()), out);
        Refusal refusal = submission.refusal();
        if (refusal == null) {
            out.writeNumberField("value", submission.value());
        } else {
            out.writeStringField(CAUSE, refusal.cause().label());
            out.writeStringField(REASON, refusal.reason());
            Submission.Place place = submission.place();
            Rejection.Payload sent = Rejection.Payload.of(Arrays.copyOfRange(
                    message, place.start(), Math.min(place.end(), place.start() + LONGEST_TEXT_BYTES)));
            out.writeStringField(sent.base64() ? "$base64" : "$text", sent.text());
        }
        writeIfPresent(SOURCE, source, out);
        out.writeEndObject();
    }

    private static void writeIfPresent(String field, @Nullable String text, JsonGenerator out) throws IOException {
        if (text != null) {
            out.writeStringField(field, text);
        }
    }
}
