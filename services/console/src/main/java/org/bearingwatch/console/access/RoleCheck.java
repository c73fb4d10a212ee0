package org.bearingwatch.console.access;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.container.ResourceInfo;
import java.lang.reflect.Method;
import org.bearingwatch.console.Problem;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Holds every route to its {@link Needs}. */
public final class RoleCheck {
    @ServerRequestFilter
    public void check(ResourceInfo route, RoutingContext context) {
        Method method = route.getResourceMethod();
        if (method.isAnnotationPresent(Open.class)) {
            return;
        }
        Needs needs = method.isAnnotationPresent(Needs.class)
                ? method.getAnnotation(Needs.class)
                : route.getResourceClass().getAnnotation(Needs.class);
        if (needs == null) {
            throw new Problem(403, "This route names no role, so it is closed.");
        }
        Identity identity = Identity.of(context).orElseThrow(() -> new Problem(401, "Sign in first."));
        if (identity.bridge() != null && !needs.orIngestToken()) {
            throw new Problem(403, "An ingest token can only send readings.");
        }
        if (identity.bridge() == null && !identity.may(needs.value())) {
            throw new Problem(403, "This needs the role " + needs.value().label() + ".");
        }
    }
}
