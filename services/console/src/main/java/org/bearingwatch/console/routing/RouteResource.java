package org.bearingwatch.console.routing;

import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.bearingwatch.console.Links;
import org.bearingwatch.console.access.Caller;
import org.bearingwatch.console.access.Needs;
import org.bearingwatch.console.access.Role;
import org.bearingwatch.console.api.Page;
import org.bearingwatch.console.forms.Fields;
import org.bearingwatch.console.forms.Forms;
import org.bearingwatch.console.state.BridgeFeed;
import org.bearingwatch.model.delivery.Route;
import org.bearingwatch.model.delivery.Routing;
import org.bearingwatch.model.delivery.RoutingChange;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path(Links.API + "/routes")
@Needs(Role.ADMINISTRATOR)
public final class RouteResource {
    private final RoutingFeed feed;
    private final BridgeFeed bridges;
    private final TestMessages tests;
    private final Forms forms;
    private final Caller caller;

    RouteResource(RoutingFeed feed, BridgeFeed bridges, TestMessages tests, Forms forms, Caller caller) {
        this.feed = feed;
        this.bridges = bridges;
        this.tests = tests;
        this.forms = forms;
        this.caller = caller;
    }

    @GET
    @Needs(Role.VIEWER)
    public Page<Route> list() {
        return new Page<>(List.copyOf(feed.routing().routes().values()), null);
    }

    @GET
    @Path("{id}")
    @Needs(Role.VIEWER)
    public Route get(@RestPath String id) {
        return Optional.ofNullable(feed.routing().routes().get(id))
                .orElseThrow(() -> forms.refusal(404, "There is no route %s.", "Es gibt keinen Meldeweg %s.", id));
    }

    @PUT
    @Path("{id}")
    public RestResponse<Route> put(
            @RestPath String id, @RestHeader("If-None-Match") @Nullable String ifNoneMatch, InputStream body)
            throws IOException, InterruptedException {
        Fields fields = RouteForm.fields(forms, body);
        Routing before = feed.change((routing, now) -> {
            forms.requireNewIfAsked(ifNoneMatch, routing.routes().containsKey(id));
            return RoutingChange.setting(
                    RouteForm.read(id, fields, routing, bridges.current()::has), now, caller.account());
        });
        return Forms.saved(get(id), !before.routes().containsKey(id));
    }

    @DELETE
    @Path("{id}")
    public void delete(@RestPath String id) throws InterruptedException {
        feed.change((routing, now) ->
                RoutingChange.removing(RoutingChange.Part.ROUTE, get(id).id(), now, caller.account()));
    }

    /** To the receivers of every step, and of a paused route too. */
    @POST
    @Path("{id}/test")
    public Page<TestMessages.Result> test(@RestPath String id) throws InterruptedException {
        return tests.send(get(id).receivers());
    }
}
