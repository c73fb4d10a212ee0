package org.bearingwatch.console.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bearingwatch.model.Sha256;
import org.jspecify.annotations.Nullable;

/** Makes and recognises bearer tokens, which read {@code bw1_ID_SECRET}. */
@Singleton
final class Tokens {
    private static final String PREFIX = "bw1_";
    private static final Pattern FORM = Pattern.compile(PREFIX + "(\\p{XDigit}{16})_\\p{XDigit}{64}");

    private final Credentials credentials;
    private final AccessFeed access;

    Tokens(Credentials credentials, AccessFeed access) {
        this.credentials = credentials;
        this.access = access;
    }

    TokenView issue(String name, @Nullable Role role, @Nullable String bridge, @Nullable Instant expiresAt, String by)
            throws InterruptedException {
        String id = Credentials.random(8);
        String secret = PREFIX + id + "_" + Credentials.random(32);
        Token token = new Token(id, name, Sha256.hex(secret), role, bridge, by, access.now(), expiresAt);
        access.add(token);
        return TokenView.of(token, access.now(), secret);
    }

    Stream<Token> visibleTo(Caller caller) {
        return access.current()
                .tokens()
                .filter(token -> caller.may(Role.ADMINISTRATOR) || token.isOwnedBy(caller.account()));
    }

    Optional<Identity> identify(String secret) {
        if (credentials.isAdminToken(secret)) {
            return Optional.of(Identity.firstAdministrator(null));
        }
        Matcher parts = FORM.matcher(secret);
        if (!parts.matches()) {
            return Optional.empty();
        }
        byte[] hash = Sha256.hex(secret).getBytes(UTF_8);
        return access.current()
                .token(parts.group(1))
                .filter(token -> MessageDigest.isEqual(token.sha256().getBytes(UTF_8), hash))
                .filter(token -> !token.isExpired(access.now()))
                .flatMap(this::bearerOf);
    }

    private Optional<Identity> bearerOf(Token token) {
        Role granted = token.role();
        if (granted == null) {
            return Optional.of(new Identity("token:" + token.id(), token.name(), null, token.bridge(), null));
        }
        return access.current()
                .enabledAccount(token.createdBy())
                .map(owner -> new Identity(
                        owner.id(), owner.name(), owner.role().includes(granted) ? granted : owner.role(), null, null));
    }
}
