package org.bearingwatch.console.api;

import io.quarkus.vertx.http.runtime.VertxHttpRecorder;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.regex.Pattern;
import org.bearingwatch.console.Problem;
import org.bearingwatch.console.ProblemDocument;
import org.bearingwatch.console.readings.InfluxApi;
import org.bearingwatch.formats.stream.StreamLimits;

/** Request bodies are taken as bytes, whatever they claim to be, and up to a limit. */
@Singleton
public final class Bodies {
    private static final int MAX_BYTES = StreamLimits.MESSAGE_BYTES;
    public static final int MAX_UPLOAD_BYTES = 256 << 20;

    private static final Pattern UPLOAD = Pattern.compile("/api/v1/bridges/[^/]+/uploads|/bridges/[^/]+/upload");

    /** After the gate, and before the framework's own size check, whose refusal is no problem document. */
    private static final int PRIORITY = 90;

    /** After the framework has set its limit for a body of unknown length. */
    private static final int LATE_PRIORITY = 1;

    void install(@Observes Filters filters) {
        filters.register(Bodies::prepare, PRIORITY);
        filters.register(Bodies::liftLimitForUploads, LATE_PRIORITY);
    }

    private static void prepare(RoutingContext context) {
        HttpServerRequest request = context.request();
        String path = context.normalizedPath();
        boolean upload = UPLOAD.matcher(path).matches();
        if (upload || path.startsWith("/api/") || InfluxApi.serves(path)) {
            // Loggers and curl label JSON as anything, a form included, and every answer is JSON.
            request.headers().remove("Content-Type").remove("Accept");
            String length = request.getHeader("Content-Length");
            int most = upload ? MAX_UPLOAD_BYTES : MAX_BYTES;
            if (length != null && Long.parseLong(length) > most) {
                ProblemDocument.of(tooLarge(most)).send(request);
                return;
            }
        }
        if (upload) {
            // The framework has one limit for all routes, and it stays low. Uploads count their own bytes.
            request.headers().remove("Content-Length");
        }
        context.next();
    }

    private static void liftLimitForUploads(RoutingContext context) {
        if (UPLOAD.matcher(context.normalizedPath()).matches()) {
            context.remove(VertxHttpRecorder.MAX_REQUEST_SIZE_KEY);
        }
        context.next();
    }

    public static byte[] read(InputStream body, int maxBytes) throws IOException {
        byte[] bytes = body.readNBytes(maxBytes + 1);
        if (bytes.length > maxBytes) {
            throw tooLarge(maxBytes);
        }
        return bytes;
    }

    public static Problem tooLarge(int maxBytes) {
        return new Problem(413, String.format(Locale.ROOT, "The body is larger than %,d bytes.", maxBytes));
    }
}
