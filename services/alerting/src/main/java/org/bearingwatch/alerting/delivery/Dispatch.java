package org.bearingwatch.alerting.delivery;

import java.time.Instant;
import java.util.List;
import org.bearingwatch.model.delivery.Notification;
import org.bearingwatch.model.delivery.Receiver;

/**
 * One attempt.
 *
 * @param superseded for Alertmanager: alerts that fire there under a severity that no longer holds
 */
public record Dispatch(Receiver receiver, Notification notification, List<Notification.Item> superseded, Instant at) {}
