package org.bearingwatch.console.api;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import org.bearingwatch.console.Problem;
import org.bearingwatch.console.ProblemDocument;

/** Request bodies are taken as bytes, whatever they claim to be, and up to a limit. */
@Singleton
public final class Bodies {
    static final int MAX_BYTES = 4 << 20;

    /** After the gate, and before the framework's own size check, whose refusal is no problem document. */
    private static final int PRIORITY = 90;

    void install(@Observes Filters filters) {
        filters.register(Bodies::prepare, PRIORITY);
    }

    private static void prepare(RoutingContext context) {
        HttpServerRequest request = context.request();
        if (context.normalizedPath().startsWith("/api/")) {
            // Loggers and curl label JSON as anything, a form included, and every answer is JSON.
            request.headers().remove("Content-Type").remove("Accept");
            String length = request.getHeader("Content-Length");
            if (length != null && Long.parseLong(length) > MAX_BYTES) {
                ProblemDocument.of(tooLarge(MAX_BYTES)).send(request);
                return;
            }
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

    private static Problem tooLarge(int maxBytes) {
        return new Problem(413, String.format(Locale.ROOT, "The body is larger than %,d bytes.", maxBytes));
    }
}
