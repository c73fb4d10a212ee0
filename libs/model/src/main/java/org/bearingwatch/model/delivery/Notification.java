package org.bearingwatch.model.delivery;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.List;
import org.bearingwatch.model.Labelled;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.alert.Site;
import org.jspecify.annotations.Nullable;

/**
 * One message that is to be delivered.
 *
 * @param key the same on every attempt
 * @param receiver the receiver's id
 * @param person for a message to one account, which has no receiver of its own
 * @param items none in a test
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Notification(
        String key, String receiver, @Nullable Receiver person, Purpose purpose, Instant createdAt, List<Item> items) {

    public static final int MOST_ITEMS = 200;

    public enum Purpose implements Labelled {
        ALERTS,
        DIGEST,
        /** Tried once. */
        TEST,
        /** Only a {@link Delivery} has it: the state of a watchdog's calls, or of the repeats to Alertmanager. */
        HEARTBEAT
    }

    /** @param severity what it was routed by: the highest of its round */
    public record Item(Reason reason, Severity severity, Alert alert, Site site) {
        /** Open by measurement, and not closed by a person. */
        @JsonIgnore
        public boolean isLive() {
            return alert.finding().isOpen() && alert.closure() == null;
        }
    }

    public static Notification test(String key, String receiver, Instant at) {
        return new Notification(key, receiver, null, Purpose.TEST, at, List.of());
    }
}
