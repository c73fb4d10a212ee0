package org.bearingwatch.model.bridge;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One registered version of a bridge. Versions count from 1; 0 is a file that was never registered.
 *
 * @param registeredBy the account, if it came through the console
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Description(
        int version, Instant registeredAt, @Nullable String registeredBy, Bridge bridge) {
    public Description(int version, Instant registeredAt, Bridge bridge) {
        this(version, registeredAt, null, bridge);
    }

    public static Description unregistered(Bridge bridge) {
        return new Description(0, Instant.EPOCH, bridge);
    }
}
