package org.bearingwatch.console.access;

import static java.util.Objects.requireNonNullElse;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.regex.Pattern;
import org.bearingwatch.console.Links;
import org.bearingwatch.console.Problem;
import org.bearingwatch.console.ProblemDocument;

/** Stands before every route. What is not listed as open needs a token or a session, so a new route starts closed. */
@Singleton
final class Gate {
    private static final int PRIORITY = 100;
    private static final String BEARER = "Bearer ";
    private static final Pattern OPEN =
            Pattern.compile("/sign-in|/(assets|webjars)/[\\w./-]+|/q/(health(/\\w+)?|metrics)/?");
    private static final String CONTENT_POLICY = "default-src 'none'; script-src 'self'; style-src 'self';"
            + " img-src 'self'; connect-src 'self'; frame-src 'self';"
            + " form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    private final Credentials credentials;
    private final Sessions sessions;
    private final Counter refused;

    Gate(Credentials credentials, Sessions sessions, MeterRegistry metrics) {
        this.credentials = credentials;
        this.sessions = sessions;
        this.refused = metrics.counter("bearingwatch.console.access.refused");
    }

    void install(@Observes Filters filters) {
        filters.register(this::admit, PRIORITY);
    }

    private void admit(RoutingContext context) {
        HttpServerRequest request = context.request();
        context.response()
                .putHeader("Content-Security-Policy", CONTENT_POLICY)
                .putHeader("X-Content-Type-Options", "nosniff")
                .putHeader("Referrer-Policy", "same-origin")
                .putHeader("Cache-Control", "no-store");
        String path = context.normalizedPath();
        Optional<Problem> refusal = OPEN.matcher(path).matches() ? Optional.empty() : refusal(request);
        if (refusal.isEmpty()) {
            if (!OPEN.matcher(path).matches()) {
                Identity.FIRST_ADMINISTRATOR.attachTo(context);
            }
            context.next();
        } else if (refusal.get().status() == 401 && isPageRequest(request, path)) {
            String next = path.equals("/") ? null : request.uri();
            context.response()
                    .setStatusCode(303)
                    .putHeader("Location", Links.with(Links.SIGN_IN, "next", next))
                    .end();
        } else {
            refused.increment();
            ProblemDocument.of(refusal.get()).send(request);
        }
    }

    private static boolean isPageRequest(HttpServerRequest request, String path) {
        return reads(request) && !path.startsWith("/api/") && !path.equals("/events");
    }

    private static boolean reads(HttpServerRequest request) {
        return request.method().equals(HttpMethod.GET) || request.method().equals(HttpMethod.HEAD);
    }

    private Optional<Problem> refusal(HttpServerRequest request) {
        String authorization = requireNonNullElse(request.getHeader("Authorization"), "");
        if (authorization.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            return credentials.isAdminToken(
                            authorization.substring(BEARER.length()).strip())
                    ? Optional.empty()
                    : Optional.of(new Problem(401, "The token is not valid."));
        }
        Optional<String> session = sessions.of(request);
        if (session.isEmpty()) {
            return Optional.of(new Problem(401, "Send the header Authorization: Bearer TOKEN."));
        }
        String csrfToken = requireNonNullElse(request.getHeader("X-CSRF-Token"), "");
        return reads(request) || sessions.isCsrfToken(session.get(), csrfToken)
                ? Optional.empty()
                : Optional.of(new Problem(403, "The page's X-CSRF-Token is missing or out of date. Reload the page."));
    }
}
