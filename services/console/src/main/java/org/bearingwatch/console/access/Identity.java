package org.bearingwatch.console.access;

import io.vertx.ext.web.RoutingContext;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Whom {@link Gate} has recognised.
 *
 * @param role null for an ingest token
 * @param bridge the only one that an ingest token may send for
 */
record Identity(
        String account,
        String name,
        @Nullable Role role,
        @Nullable String bridge) {
    static final Identity FIRST_ADMINISTRATOR = new Identity("admin", "admin", Role.ADMINISTRATOR, null);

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
