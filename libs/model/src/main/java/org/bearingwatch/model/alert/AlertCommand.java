package org.bearingwatch.model.alert;

import java.time.Instant;
import org.bearingwatch.model.Labelled;

/**
 * What a person asks of an alert.
 *
 * @param seenSeverity the alert's severity as they saw it, so that nobody acknowledges an escalation unseen
 */
public record AlertCommand(Action action, String bridge, String alert, Severity seenSeverity, Instant at, String by) {
    public enum Action implements Labelled {
        ACKNOWLEDGE
    }
}
