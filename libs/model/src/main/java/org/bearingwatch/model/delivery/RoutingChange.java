package org.bearingwatch.model.delivery;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import org.bearingwatch.model.Labelled;
import org.jspecify.annotations.Nullable;

/**
 * Sets or removes one receiver or one route.
 *
 * @param receiver with {@code route}, null for a removal
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record RoutingChange(
        Part part,
        String id,
        @Nullable Receiver receiver,
        @Nullable Route route,
        Instant at,
        String by) {
    public enum Part implements Labelled {
        RECEIVER,
        ROUTE
    }

    public static RoutingChange setting(Receiver receiver, Instant at, String by) {
        return new RoutingChange(Part.RECEIVER, receiver.id(), receiver, null, at, by);
    }

    public static RoutingChange setting(Route route, Instant at, String by) {
        return new RoutingChange(Part.ROUTE, route.id(), null, route, at, by);
    }

    public static RoutingChange removing(Part part, String id, Instant at, String by) {
        return new RoutingChange(part, id, null, null, at, by);
    }
}
