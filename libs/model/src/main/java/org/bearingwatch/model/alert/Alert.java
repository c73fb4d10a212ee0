package org.bearingwatch.model.alert;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A finding and what people have done about it. In JSON the finding's fields stand beside the others.
 *
 * @param closure present once a person has dealt with it, whatever the sensors say
 * @param round counts from 1 the times that it has asked for attention: when raised, when worse, and when it came back
 * @param historic it had long been over when its readings arrived, so nobody is told and nobody need acknowledge it
 */
public record Alert(
        @JsonUnwrapped Finding finding,
        @Nullable Instant acknowledgedAt,
        @Nullable String acknowledgedBy,
        @Nullable String assignee,
        @Nullable Closure closure,
        int round,
        boolean historic) {

    public static Alert unacknowledged(Finding finding) {
        return new Alert(finding, null, null, null, null, 1, false);
    }

    public Alert acknowledged(Instant at, String by) {
        return new Alert(finding, at, by, assignee, closure, round, historic);
    }

    public Alert assigned(@Nullable String account) {
        return new Alert(finding, acknowledgedAt, acknowledgedBy, account, closure, round, historic);
    }

    public Alert closed(Closure reason) {
        return new Alert(finding, acknowledgedAt, acknowledgedBy, assignee, reason, round, historic);
    }

    /** It asks for attention anew. Only the assignee stays. */
    public Alert nextRound() {
        return new Alert(finding, null, null, assignee, null, round + 1, historic);
    }
}
