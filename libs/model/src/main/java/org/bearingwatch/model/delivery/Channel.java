package org.bearingwatch.model.delivery;

import org.bearingwatch.model.Labelled;

/** How a receiver is reached. */
public enum Channel implements Labelled {
    MAIL,
    /** Signed JSON. */
    WEBHOOK,
    SLACK,
    TEAMS,
    ALERTMANAGER,
    /** An outside watchdog. It gets no alerts, but a call each minute while Bearingwatch works. */
    HEARTBEAT
}
