package org.bearingwatch.console.routing;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.bearingwatch.console.access.Needs;
import org.bearingwatch.console.access.Role;
import org.bearingwatch.console.pages.Frame;
import org.bearingwatch.console.pages.Frames;
import org.bearingwatch.console.pages.Pages;
import org.bearingwatch.console.state.BridgeFeed;
import org.bearingwatch.console.state.Registered;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.delivery.Channel;
import org.bearingwatch.model.delivery.Delivery;
import org.bearingwatch.model.delivery.Route;
import org.bearingwatch.model.delivery.Routing;
import org.jboss.resteasy.reactive.RestPath;

@Path("/")
@Produces(Pages.HTML)
@Needs(Role.ADMINISTRATOR)
public final class RoutingPages {
    private static final int MOST_ROWS = 100;

    private final RoutingFeed feed;
    private final Deliveries deliveries;
    private final RouteResource routes;
    private final ReceiverResource receivers;
    private final BridgeFeed bridges;
    private final Frames frames;

    public record Row(Delivery delivery, String receiver) {}

    @CheckedTemplate(basePath = "routing")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance routes(
                Frame frame, List<RouteView> routes, List<Gap> gaps, int gapCount, List<ReceiverView> receivers);

        static native TemplateInstance routeForm(
                Frame frame,
                boolean fresh,
                Route route,
                String json,
                List<ReceiverView> receivers,
                List<AlertKind> kinds);

        static native TemplateInstance receiverForm(
                Frame frame, boolean fresh, String id, String json, List<Channel> channels);

        static native TemplateInstance deliveries(
                Frame frame, List<ReceiverView> receivers, List<Row> failed, List<Row> delivered);
    }

    RoutingPages(
            RoutingFeed feed,
            Deliveries deliveries,
            RouteResource routes,
            ReceiverResource receivers,
            BridgeFeed bridges,
            Frames frames) {
        this.feed = feed;
        this.deliveries = deliveries;
        this.routes = routes;
        this.receivers = receivers;
        this.bridges = bridges;
        this.frames = frames;
    }

    @GET
    @Path("routes")
    @Needs(Role.VIEWER)
    public String routes(HttpServerRequest request) {
        Frame frame = frames.of(request, null);
        Routing routing = feed.routing();
        List<Bridge> fleet =
                bridges.current().all().stream().map(Registered::bridge).toList();
        List<RouteView> views = routing.routes().values().stream()
                .map(route -> RouteView.of(route, fleet, deliveries::nameOf))
                .toList();
        List<Gap> gaps = Gap.in(routing, fleet);
        return Templates.routes(
                        frame,
                        views,
                        gaps.subList(0, Math.min(gaps.size(), MOST_ROWS)),
                        gaps.size(),
                        deliveries.receivers())
                .render();
    }

    @GET
    @Path("new-route")
    public String newRoute(HttpServerRequest request) {
        return routeForm(request, true, RouteForm.blank(""));
    }

    @GET
    @Path("routes/{id}")
    public String route(@RestPath String id, HttpServerRequest request) {
        return routeForm(request, false, routes.get(id));
    }

    private String routeForm(HttpServerRequest request, boolean fresh, Route route) {
        List<ReceiverView> choices = deliveries.receivers().stream()
                .filter(receiver -> receiver.channel() != Channel.HEARTBEAT)
                .toList();
        return Templates.routeForm(
                        frames.of(request, null),
                        fresh,
                        route,
                        Json.mapper().valueToTree(route).toString(),
                        choices,
                        List.of(AlertKind.values()))
                .render();
    }

    @GET
    @Path("new-receiver")
    public String newReceiver(HttpServerRequest request) {
        return Templates.receiverForm(frames.of(request, null), true, "", "{}", List.of(Channel.values()))
                .render();
    }

    @GET
    @Path("receivers/{id}")
    public String receiver(@RestPath String id, HttpServerRequest request) {
        String json = Json.mapper().valueToTree(receivers.get(id)).toString();
        return Templates.receiverForm(frames.of(request, null), false, id, json, List.of(Channel.values()))
                .render();
    }

    @GET
    @Path("deliveries")
    @Needs(Role.VIEWER)
    public String deliveries(HttpServerRequest request) {
        Frame frame = frames.of(request, null);
        List<ReceiverView> worstFirst = deliveries.receivers().stream()
                .sorted(Comparator.comparing(receiver -> receiver.health().state()))
                .toList();
        List<Row> failed = Stream.of(Delivery.State.RETRYING, Delivery.State.ABANDONED, Delivery.State.WAITING)
                .flatMap(this::rows)
                .toList();
        return Templates.deliveries(
                        frame,
                        worstFirst,
                        failed,
                        rows(Delivery.State.DELIVERED).toList())
                .render();
    }

    private Stream<Row> rows(Delivery.State state) {
        return deliveries
                .newestFirst(delivery -> delivery.state() == state)
                .limit(MOST_ROWS / 2)
                .map(delivery -> new Row(delivery, deliveries.nameOf(delivery.receiver())));
    }
}
