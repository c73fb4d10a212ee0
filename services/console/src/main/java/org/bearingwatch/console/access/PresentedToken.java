package org.bearingwatch.console.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.vertx.core.http.HttpServerRequest;
import java.util.Base64;
import java.util.Locale;
import java.util.Optional;
import org.bearingwatch.console.readings.InfluxApi;

/** Finds a token wherever API and InfluxDB clients put it. */
final class PresentedToken {
    private PresentedToken() {}

    /** @param hasSession a proxy's own Basic sign-in must not hide a session */
    static Optional<String> of(HttpServerRequest request, boolean hasSession) {
        String[] words =
                requireNonNullElse(request.getHeader("Authorization"), "").split(" ", 2);
        String credentials = words.length == 2 ? words[1].strip() : "";
        return switch (words[0].toLowerCase(Locale.ROOT)) {
            case "bearer" -> Optional.of(credentials);
            // InfluxDB 1.8 takes user:password here.
            case "token" -> Optional.of(credentials.substring(credentials.indexOf(':') + 1));
            case "basic" -> hasSession ? Optional.empty() : password(credentials);
            default -> InfluxApi.serves(request.path()) ? inQuery(request) : Optional.empty();
        };
    }

    private static Optional<String> password(String basic) {
        try {
            String pair = new String(Base64.getDecoder().decode(basic), UTF_8);
            return Optional.of(pair.substring(pair.indexOf(':') + 1));
        } catch (IllegalArgumentException notBase64) {
            return Optional.empty();
        }
    }

    private static Optional<String> inQuery(HttpServerRequest request) {
        try {
            return Optional.ofNullable(request.getParam("p"));
        } catch (IllegalArgumentException badEscape) {
            return Optional.empty();
        }
    }
}
