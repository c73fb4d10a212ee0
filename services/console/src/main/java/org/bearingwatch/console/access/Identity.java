package org.bearingwatch.console.access;

import io.vertx.ext.web.RoutingContext;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Whom {@link Gate} has recognised.
 *
 * @param role null for an ingest token
 * @param bridge the only one that an ingest token may send for
 * @param session the session's id; null with a bearer token
 */
record Identity(
        String account,
        String name,
        @Nullable Role role,
        @Nullable String bridge,
        @Nullable String session) {
    /** The holder of {@code BEARINGWATCH_ADMIN_TOKEN}. No account can have this id. */
    static final String FIRST_ADMINISTRATOR = "admin";

    static Identity firstAdministrator(@Nullable String session) {
        return new Identity(FIRST_ADMINISTRATOR, FIRST_ADMINISTRATOR, Role.ADMINISTRATOR, null, session);
    }

    static Optional<Identity> of(RoutingContext context) {
        return Optional.ofNullable(context.get(Identity.class.getName()));
    }

    void attachTo(RoutingContext context) {
        context.put(Identity.class.getName(), this);
    }

    boolean may(Role needed) {
        return role != null && role.includes(needed);
    }
}
