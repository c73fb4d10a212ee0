package org.bearingwatch.detection;

import org.bearingwatch.model.alert.AlertKind;

/** What an alert is about. There is at most one open alert for a key. */
record AlertKey(AlertKind kind, String subject, String aspect) {}
