package org.bearingwatch.console.access;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A bearer token, as stored. It has 256 random bits, so a quick hash is enough.
 *
 * @param role of a personal token, which acts as {@code createdBy}
 * @param bridge of an ingest token, which outlives its maker's account
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
record Token(
        String id,
        String name,
        String sha256,
        @Nullable Role role,
        @Nullable String bridge,
        String createdBy,
        Instant createdAt,
        @Nullable Instant expiresAt) {
    boolean isExpired(Instant now) {
        return expiresAt != null && !now.isBefore(expiresAt);
    }

    boolean isOwnedBy(String account) {
        return bridge == null && createdBy.equals(account);
    }

    @Override
    public String toString() {
        return "Token " + id;
    }
}
