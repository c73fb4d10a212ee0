package org.bearingwatch.console.access;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import org.bearingwatch.messaging.Topic;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.Labelled;
import org.jspecify.annotations.Nullable;

/** Sets an account, sets or revokes a token, or ends the session with this id. */
@JsonInclude(JsonInclude.Include.NON_NULL)
record AccessChange(
        Part part,
        String id,
        @Nullable Account account,
        @Nullable Token token,
        Instant at,
        String by) {
    static final Topic<AccessChange> TOPIC = new Topic<>(
            Topics.ACCESS, AccessChange.class, change -> change.part().label() + "/" + change.id());

    enum Part implements Labelled {
        ACCOUNT,
        TOKEN,
        SIGN_OUT
    }
}
