package org.bearingwatch.console.readings;

import static java.util.Objects.requireNonNullElse;

import io.vertx.core.http.HttpServerRequest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import org.bearingwatch.console.Problem;
import org.bearingwatch.console.api.Bodies;
import org.bearingwatch.formats.stream.StreamLimits;
import org.bearingwatch.formats.text.Messages;

/** Reads the body of a request that carries readings. */
final class Unpacking {
    private Unpacking() {}

    static byte[] read(InputStream body, HttpServerRequest request) throws IOException {
        String encoding = requireNonNullElse(request.getHeader("Content-Encoding"), "")
                .strip()
                .toLowerCase(Locale.ROOT);
        byte[] bytes = Bodies.read(body, StreamLimits.MESSAGE_BYTES);
        return switch (encoding) {
            case "", "identity" -> bytes;
            case "gzip", "x-gzip" -> gunzip(bytes);
            default ->
                throw new Problem(
                        415, "Content-Encoding must be gzip or identity, not " + Messages.quote(encoding) + ".");
        };
    }

    private static byte[] gunzip(byte[] packed) {
        byte[] bytes;
        try (InputStream unpacked = new GZIPInputStream(new ByteArrayInputStream(packed))) {
            bytes = unpacked.readNBytes(StreamLimits.MESSAGE_BYTES + 1);
        } catch (IOException | StackOverflowError e) {
            // The JDK recurses once for each empty member of a gzip file.
            throw Problem.badRequest("The body is not whole gzip, as Content-Encoding says. Nothing was taken.");
        }
        if (bytes.length > StreamLimits.MESSAGE_BYTES) {
            throw new Problem(
                    413,
                    String.format(
                            Locale.ROOT, "Unpacked, the body is larger than %,d bytes.", StreamLimits.MESSAGE_BYTES));
        }
        return bytes;
    }
}
