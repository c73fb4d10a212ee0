package org.bearingwatch.console.routing;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.List;
import org.bearingwatch.model.Labelled;
import org.bearingwatch.model.Language;
import org.bearingwatch.model.delivery.Channel;
import org.jspecify.annotations.Nullable;

/**
 * A receiver without its secrets, and how its deliveries go.
 *
 * @param addresses only for administrators
 * @param target the scheme and host of its URL
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ReceiverView(
        String id,
        String name,
        Channel channel,
        Language language,
        @Nullable List<String> addresses,
        @Nullable String target,
        boolean hasSecret,
        Health health) {
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Health(
            State state,
            int pending,
            @Nullable Instant lastDeliveredAt,
            @Nullable String error) {}

    public enum State implements Labelled {
        FAILING,
        /** Nothing has reached it in the last 30 days, and nothing has failed. */
        UNTRIED,
        WORKING
    }
}
