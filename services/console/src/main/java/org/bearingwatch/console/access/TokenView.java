package org.bearingwatch.console.access;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** @param token the secret, only in the answer that creates it */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record TokenView(
        String id,
        String name,
        @Nullable Role role,
        @Nullable String bridge,
        String createdBy,
        Instant createdAt,
        @Nullable Instant expiresAt,
        boolean expired,
        @Nullable String token) {
    static TokenView of(Token stored, Instant now, @Nullable String secret) {
        return new TokenView(
                stored.id(),
                stored.name(),
                stored.role(),
                stored.bridge(),
                stored.createdBy(),
                stored.createdAt(),
                stored.expiresAt(),
                stored.isExpired(now),
                secret);
    }

    @Override
    public String toString() {
        return "Token " + id;
    }
}
