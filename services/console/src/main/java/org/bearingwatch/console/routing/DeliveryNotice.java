package org.bearingwatch.console.routing;

import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.util.List;
import org.bearingwatch.model.delivery.Route;
import org.bearingwatch.model.report.Text;
import org.jspecify.annotations.Nullable;

/** What every page says while alerts may reach nobody. Templates know it as {@code inject:deliveryNotice}. */
@Named
@Singleton
public final class DeliveryNotice {
    private static final int MOST_NAMED = 3;

    private final RoutingFeed routing;
    private final DeliveryFeed feed;
    private final Deliveries deliveries;

    DeliveryNotice(RoutingFeed routing, DeliveryFeed feed, Deliveries deliveries) {
        this.routing = routing;
        this.feed = feed;
        this.deliveries = deliveries;
    }

    /** Also if every route is paused. */
    public boolean nobodyIsTold() {
        return routing.isReady() && routing.routing().routes().values().stream().allMatch(Route::paused);
    }

    /** Whom messages do not reach; null if all is well. */
    public @Nullable Text failing() {
        List<String> names = routing.isReady() && feed.isReady() ? deliveries.failing() : List.of();
        if (names.size() <= MOST_NAMED) {
            return names.isEmpty() ? null : Text.same(String.join(", ", names));
        }
        return Text.of(
                "%s and %s more",
                "%s und %s weitere", String.join(", ", names.subList(0, MOST_NAMED)), names.size() - MOST_NAMED);
    }
}
