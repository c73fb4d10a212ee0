package org.bearingwatch.console.access;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Signed cookies of the form {@code 1.EXPIRY.NONCE.SIGNATURE}. Nothing is stored, so they survive a restart. */
@Singleton
public final class Sessions {
    static final Duration LIFETIME = Duration.ofDays(14);

    private static final String FORMAT_VERSION = "1";
    private static final Pattern FORM = Pattern.compile("(" + FORMAT_VERSION + "\\.(\\d{1,12})\\.[\\w-]+)\\.([\\w-]+)");

    private final Credentials credentials;
    private final Clock clock;
    private final String cookieName;

    Sessions(Credentials credentials, Clock clock) {
        this.credentials = credentials;
        this.clock = clock;
        // Browsers share cookies between the ports of a host, so each installation needs a name of its own.
        this.cookieName = "bearingwatch-" + credentials.sign("cookie name").substring(0, 8);
    }

    String cookieName() {
        return cookieName;
    }

    String open() {
        String claim = FORMAT_VERSION + "." + clock.instant().plus(LIFETIME).getEpochSecond() + "." + UUID.randomUUID();
        return claim + "." + credentials.sign("session:" + claim);
    }

    boolean isValid(String session) {
        Matcher parts = FORM.matcher(session);
        return parts.matches()
                && credentials.isSignature("session:" + parts.group(1), parts.group(3))
                && clock.instant().getEpochSecond() < Long.parseLong(parts.group(2));
    }

    /** The request's session, if it has a valid one. */
    Optional<String> of(HttpServerRequest request) {
        return Optional.ofNullable(request.getCookie(cookieName))
                .map(Cookie::getValue)
                .filter(this::isValid);
    }

    /** What a page must send back with each write; empty without a session. */
    public String csrfToken(HttpServerRequest request) {
        return of(request).map(session -> credentials.sign("csrf:" + session)).orElse("");
    }

    boolean isCsrfToken(String session, String token) {
        return credentials.isSignature("csrf:" + session, token);
    }
}
