package org.bearingwatch.console.access;

import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import org.bearingwatch.console.Problem;
import org.jspecify.annotations.Nullable;

/** Who makes the present request. */
@RequestScoped
public class Caller {
    private final RoutingContext context;

    Caller(RoutingContext context) {
        this.context = context;
    }

    /** What records keep as the author. */
    public String account() {
        return identity().account();
    }

    public String name() {
        return identity().name();
    }

    /** False where nobody is signed in. */
    public boolean may(Role role) {
        return Identity.of(context).filter(identity -> identity.may(role)).isPresent();
    }

    /** @throws Problem if the caller is an ingest token of another bridge */
    public void requireMaySend(@Nullable String bridge) {
        String own = identity().bridge();
        if (own != null && !own.equals(bridge)) {
            throw new Problem(403, "This token may only send readings of bridge " + own + ". Nothing was taken.");
        }
    }

    Identity identity() {
        return Identity.of(context).orElseThrow(() -> new Problem(401, "Sign in first."));
    }
}
