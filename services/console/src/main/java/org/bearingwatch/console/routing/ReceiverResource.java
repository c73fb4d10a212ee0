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
import java.util.stream.Collectors;
import org.bearingwatch.console.Links;
import org.bearingwatch.console.access.Caller;
import org.bearingwatch.console.access.Needs;
import org.bearingwatch.console.access.Role;
import org.bearingwatch.console.api.Page;
import org.bearingwatch.console.forms.Fields;
import org.bearingwatch.console.forms.Forms;
import org.bearingwatch.model.delivery.Channel;
import org.bearingwatch.model.delivery.Receiver;
import org.bearingwatch.model.delivery.Route;
import org.bearingwatch.model.delivery.Routing;
import org.bearingwatch.model.delivery.RoutingChange;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path(Links.API + "/receivers")
@Needs(Role.ADMINISTRATOR)
public final class ReceiverResource {
    private final RoutingFeed feed;
    private final Deliveries deliveries;
    private final TestMessages tests;
    private final Forms forms;
    private final Caller caller;

    ReceiverResource(RoutingFeed feed, Deliveries deliveries, TestMessages tests, Forms forms, Caller caller) {
        this.feed = feed;
        this.deliveries = deliveries;
        this.tests = tests;
        this.forms = forms;
        this.caller = caller;
    }

    @GET
    @Needs(Role.VIEWER)
    public Page<ReceiverView> list() {
        return new Page<>(deliveries.receivers(), null);
    }

    @GET
    @Path("{id}")
    @Needs(Role.VIEWER)
    public ReceiverView get(@RestPath String id) {
        return deliveries.view(find(id));
    }

    @PUT
    @Path("{id}")
    public RestResponse<ReceiverView> put(
            @RestPath String id, @RestHeader("If-None-Match") @Nullable String ifNoneMatch, InputStream body)
            throws IOException, InterruptedException {
        Fields fields = ReceiverForm.fields(forms, body);
        Routing before = feed.change((routing, now) -> {
            forms.requireNewIfAsked(ifNoneMatch, routing.receivers().containsKey(id));
            if (fields.choice("channel", Channel.values()) == Channel.HEARTBEAT
                    && !usersOf(id, routing).isEmpty()) {
                fields.refuse(
                        "channel",
                        "cannot be heartbeat, which gets no alerts, while these routes use it: %s",
                        "kann kein Wächter sein, der keine Meldungen erhält, solange diese Meldewege ihn nutzen: %s",
                        usersOf(id, routing));
            }
            return RoutingChange.setting(
                    ReceiverForm.read(id, fields, routing.receivers().get(id)), now, caller.account());
        });
        return Forms.saved(get(id), !before.receivers().containsKey(id));
    }

    @DELETE
    @Path("{id}")
    public void delete(@RestPath String id) throws InterruptedException {
        feed.change((routing, now) -> {
            String users = usersOf(find(id).id(), routing);
            if (!users.isEmpty()) {
                throw forms.refusal(
                        409,
                        "Take the receiver out of these routes first: %s.",
                        "Entfernen Sie den Empfänger zuerst aus diesen Meldewegen: %s.",
                        users);
            }
            return RoutingChange.removing(RoutingChange.Part.RECEIVER, id, now, caller.account());
        });
    }

    @POST
    @Path("{id}/test")
    public Page<TestMessages.Result> test(@RestPath String id) throws InterruptedException {
        return tests.send(List.of(find(id).id()));
    }

    private Receiver find(String id) {
        return Optional.ofNullable(feed.routing().receivers().get(id))
                .orElseThrow(() -> forms.refusal(404, "There is no receiver %s.", "Es gibt keinen Empfänger %s.", id));
    }

    private static String usersOf(String receiver, Routing routing) {
        return routing.routes().values().stream()
                .filter(route -> route.receivers().contains(receiver))
                .map(Route::name)
                .collect(Collectors.joining(", "));
    }
}
