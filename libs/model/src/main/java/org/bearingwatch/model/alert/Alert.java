package org.bearingwatch.model.alert;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A finding and what people have done about it. In JSON the finding's fields stand beside the others. */
public record Alert(
        @JsonUnwrapped Finding finding,
        @Nullable Instant acknowledgedAt,
        @Nullable String acknowledgedBy) {
    public static Alert unacknowledged(Finding finding) {
        return new Alert(finding, null, null);
    }
}
