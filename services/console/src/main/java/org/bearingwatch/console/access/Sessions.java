package org.bearingwatch.console.access;

import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;

/** A session is a signed cookie, so it survives a restart. Its account is looked up anew for each request. */
@Singleton
public final class Sessions {
    static final Duration LIFETIME = Duration.ofDays(14);

    /** The OIDC provider is asked about a person only at sign-in. */
    private static final Duration EXTERNAL_LIFETIME = Duration.ofHours(12);

    private static final String COOKIE = "session";

    private final Credentials credentials;
    private final SignedCookies cookies;
    private final AccessFeed access;

    Sessions(Credentials credentials, SignedCookies cookies, AccessFeed access) {
        this.credentials = credentials;
        this.cookies = cookies;
        this.access = access;
    }

    void open(HttpServerRequest request, Account account) {
        Duration lifetime = account.subject() == null ? LIFETIME : EXTERNAL_LIFETIME;
        cookies.set(request, COOKIE, lifetime, Credentials.random(16), account.id(), account.sessionStamp());
    }

    void openForFirstAdministrator(HttpServerRequest request) {
        cookies.set(request, COOKIE, LIFETIME, Credentials.random(16), Identity.FIRST_ADMINISTRATOR, "");
    }

    void close(HttpServerRequest request, Identity identity) {
        cookies.clear(request, COOKIE);
        if (identity.session() != null) {
            access.signOut(identity.session(), identity.account());
        }
    }

    String cookie(HttpServerRequest request) {
        return cookies.value(request, COOKIE);
    }

    Optional<Identity> identify(String cookie) {
        return cookies.unseal(COOKIE, cookie).flatMap(parts -> identify(parts.get(0), parts.get(1), parts.get(2)));
    }

    private Optional<Identity> identify(String session, String id, String stamp) {
        Directory directory = access.current();
        if (directory.isSignedOut(session)) {
            return Optional.empty();
        }
        if (id.equals(Identity.FIRST_ADMINISTRATOR)) {
            return Optional.of(Identity.firstAdministrator(session));
        }
        return directory
                .enabledAccount(id)
                .filter(account -> account.sessionStamp().equals(stamp))
                .map(account -> new Identity(id, account.name(), account.role(), null, session));
    }

    /** What a page must send back with each write; empty without a session. */
    public String csrfToken(HttpServerRequest request) {
        return cookies.read(request, COOKIE)
                .map(parts -> credentials.sign("csrf:" + parts.get(0)))
                .orElse("");
    }

    boolean isCsrfToken(String session, String token) {
        return credentials.isSignature("csrf:" + session, token);
    }
}
