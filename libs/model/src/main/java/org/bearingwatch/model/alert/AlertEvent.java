package org.bearingwatch.model.alert;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import org.bearingwatch.model.Labelled;
import org.jspecify.annotations.Nullable;

/**
 * One line of an alert's audit trail. Lines are only ever added.
 *
 * @param at by the wall clock
 * @param severity the alert's severity at that moment
 * @param by the account, for what a person did
 * @param command the id of the {@link AlertCommand} behind it
 * @param target the assignee, the receiver's id, or the maintenance window's id
 * @param text a person's comment or reason, or a receiver's error
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record AlertEvent(
        String bridge,
        String alert,
        Type type,
        Instant at,
        Severity severity,
        @Nullable String by,
        @Nullable String command,
        @Nullable String target,
        Closure.@Nullable Cause cause,
        @Nullable String text) {

    public enum Type implements Labelled {
        RAISED,
        WORSENED,
        EASED,
        CLEARED,
        /** The limit was crossed again. */
        RETURNED,
        ACKNOWLEDGED,
        /** Without a target, the assignment was taken away. */
        ASSIGNED,
        COMMENTED,
        CLOSED,
        REOPENED,
        /** A command that came too late: the alert had got worse, or someone else was quicker. */
        VOID,
        SILENCED,
        /** No route matched, so nobody was told. */
        UNROUTED,
        /** Left to the message about the sensors that fell silent first. */
        GROUPED,
        DELIVERED,
        /** The first attempt to deliver a message failed; more follow. */
        DELIVERY_FAILED,
        DELIVERY_ABANDONED
    }

    /** What happened without a person. */
    public static AlertEvent of(
            Finding finding, Type type, Instant at, @Nullable String target, @Nullable String text) {
        return new AlertEvent(
                finding.bridge(), finding.id(), type, at, finding.severityNow(), null, null, target, null, text);
    }
}
