package org.bearingwatch.formats.stream;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What a message's surroundings, such as its token or topic, say about readings that do not say it themselves. */
public record Defaults(
        @Nullable String bridge,
        @Nullable String sensor,
        @Nullable Instant time) {
    static final Defaults NONE = new Defaults(null, null, null);
}
