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
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.bearingwatch.console.Links;
import org.bearingwatch.console.Problem;
import org.bearingwatch.console.ProblemDocument;
import org.bearingwatch.console.language.PageLanguage;
import org.bearingwatch.console.readings.InfluxApi;
import org.bearingwatch.model.report.Text;

/**
 * Stands before every route, and finds out who calls. What is not listed as open needs a token or a session;
 * {@link RoleCheck} then decides whether that is enough.
 */
@Singleton
final class Gate {
    private static final int PRIORITY = 100;
    private static final Pattern OPEN = Pattern.compile(
            "/ping|/sign-in(/oidc(/callback)?)?|/(assets|webjars)/[\\w./-]+|/q/(health(/\\w+)?|metrics)/?");
    private static final String CONTENT_POLICY = "default-src 'none'; script-src 'self'; style-src 'self';"
            + " img-src 'self'; connect-src 'self'; frame-src 'self';"
            + " form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    private final Tokens tokens;
    private final Sessions sessions;
    private final Counter refused;

    Gate(Tokens tokens, Sessions sessions, MeterRegistry metrics) {
        this.tokens = tokens;
        this.sessions = sessions;
        this.refused = metrics.counter("bearingwatch.console.access.refused");
    }

    void install(@Observes Filters filters) {
        filters.register(this::admit, PRIORITY);
    }

    /** Looks the request's token or session up anew each time that it is asked. */
    Supplier<Optional<Identity>> recogniser(HttpServerRequest request) {
        String cookie = sessions.cookie(request);
        Optional<String> token = PresentedToken.of(request, !cookie.isEmpty());
        if (token.isPresent()) {
            return () -> tokens.identify(token.get());
        }
        return () -> sessions.identify(cookie);
    }

    private void admit(RoutingContext context) {
        context.response()
                .putHeader("Content-Security-Policy", CONTENT_POLICY)
                .putHeader("X-Content-Type-Options", "nosniff")
                .putHeader("Referrer-Policy", "same-origin")
                .putHeader("Cache-Control", "no-store");
        String path = context.normalizedPath();
        try {
            if (!OPEN.matcher(path).matches()) {
                identify(context.request()).attachTo(context);
            }
        } catch (Problem refusal) {
            refuse(context.request(), path, refusal);
            return;
        }
        context.next();
    }

    private Identity identify(HttpServerRequest request) {
        Identity identity = recogniser(request)
                .get()
                .orElseThrow(() -> new Problem(
                        401,
                        request.getHeader("Authorization") == null
                                ? "Sign in, or send the header Authorization: Bearer TOKEN."
                                : "The token is not valid."));
        String csrfToken = requireNonNullElse(request.getHeader("X-CSRF-Token"), "");
        if (identity.session() != null && !reads(request) && !sessions.isCsrfToken(identity.session(), csrfToken)) {
            throw new Problem(403, "The page's X-CSRF-Token is missing or out of date. Reload the page.");
        }
        return identity;
    }

    private void refuse(HttpServerRequest request, String path, Problem refusal) {
        boolean page =
                reads(request) && !path.startsWith("/api/") && !path.equals("/events") && !InfluxApi.serves(path);
        if (page && refusal.status() == 401) {
            String next = request.uri().equals("/") ? null : request.uri();
            request.response()
                    .setStatusCode(303)
                    .putHeader("Location", Links.with(Links.SIGN_IN, "next", next))
                    .end();
        } else if (page) {
            // The accounts are still being read.
            Text starting = new Text(
                    "Bearingwatch is starting. This page tries again by itself.",
                    "Bearingwatch startet. Diese Seite versucht es von selbst erneut.");
            request.response()
                    .setStatusCode(refusal.status())
                    .putHeader("Refresh", "3")
                    .putHeader("Content-Type", "text/plain;charset=UTF-8")
                    .end(starting.in(PageLanguage.of(request)));
        } else {
            refused.increment();
            ProblemDocument.of(refusal).send(request);
        }
    }

    private static boolean reads(HttpServerRequest request) {
        return request.method().equals(HttpMethod.GET) || request.method().equals(HttpMethod.HEAD);
    }
}
