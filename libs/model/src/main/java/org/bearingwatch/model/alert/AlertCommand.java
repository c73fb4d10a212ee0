package org.bearingwatch.model.alert;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import org.bearingwatch.model.Labelled;
import org.bearingwatch.model.Language;
import org.jspecify.annotations.Nullable;

/**
 * What a person asks of an alert. Each command leaves exactly one {@link AlertEvent} that carries its id.
 *
 * @param seenRound the alert's round as they saw it, so that nobody acknowledges or closes an escalation unseen
 * @param assignee for {@code ASSIGN}; null takes the assignment away
 * @param cause for {@code CLOSE}
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record AlertCommand(
        String id,
        Action action,
        String bridge,
        String alert,
        int seenRound,
        Instant at,
        String by,
        @Nullable String comment,
        @Nullable Assignee assignee,
        Closure.@Nullable Cause cause) {

    public enum Action implements Labelled {
        ACKNOWLEDGE,
        ASSIGN,
        COMMENT,
        /** Acknowledges it too. */
        CLOSE,
        /** Undoes a closure or an acknowledgement, and starts a new round. */
        REOPEN
    }

    /** @param mail where to tell them, if their account has an address */
    public record Assignee(String account, @Nullable String mail, Language language) {}
}
