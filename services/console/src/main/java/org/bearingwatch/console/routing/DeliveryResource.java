package org.bearingwatch.console.routing;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.stream.Stream;
import org.bearingwatch.console.Links;
import org.bearingwatch.console.access.Needs;
import org.bearingwatch.console.access.Role;
import org.bearingwatch.console.api.Page;
import org.bearingwatch.console.api.Parameters;
import org.bearingwatch.model.delivery.Delivery;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path(DeliveryResource.URL)
@Needs(Role.VIEWER)
public final class DeliveryResource {
    static final String URL = Links.API + "/deliveries";

    private final Deliveries deliveries;

    DeliveryResource(Deliveries deliveries) {
        this.deliveries = deliveries;
    }

    @GET
    public Page<Delivery> list(
            @RestQuery @Nullable String receiver,
            @RestQuery @Nullable String state,
            @RestQuery @Nullable String alert,
            @RestQuery @Nullable String after,
            @RestQuery @Nullable String limit) {
        Delivery.State wanted = Parameters.choice("state", state, Delivery.State.values());
        Stream<Delivery> rest = deliveries.newestFirst(
                delivery -> (receiver == null || delivery.receiver().equals(receiver))
                        && (wanted == null || delivery.state() == wanted)
                        && (alert == null || delivery.alerts().contains(alert))
                        && (after == null || Deliveries.place(delivery).compareTo(after) < 0));
        String url = Links.with(Links.with(Links.with(URL, "receiver", receiver), "state", state), "alert", alert);
        return Page.of(rest, limit, url, Deliveries::place);
    }
}
