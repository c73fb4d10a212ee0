package org.bearingwatch.alerting.delivery;

import io.micrometer.core.instrument.MeterRegistry;
import java.time.Instant;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.alert.AlertEvent;
import org.bearingwatch.model.delivery.Delivery;
import org.bearingwatch.model.delivery.Notification;
import org.bearingwatch.runtime.Output;

/** Tells the console, the audit trail and the metrics how a parcel fares. */
final class Receipts {
    private final Output output;
    private final MeterRegistry metrics;

    Receipts(Output output, MeterRegistry metrics) {
        this.output = output;
        this.metrics = metrics;
    }

    void issue(Parcel parcel, Delivery.State state, Instant now) {
        Notification notification = parcel.notification();
        output.publishRoutine(
                Topics.DELIVERIES,
                new Delivery(
                        notification.key(),
                        notification.receiver(),
                        notification.purpose(),
                        notification.items().stream()
                                .map(item -> item.site().bridge())
                                .distinct()
                                .toList(),
                        parcel.alerts(),
                        state,
                        notification.createdAt(),
                        parcel.attempts(),
                        parcel.lastAttemptAt(),
                        state == Delivery.State.RETRYING ? parcel.dueAt() : null,
                        parcel.error()));
        metrics.counter("bearingwatch.alerting.deliveries", "state", state.label())
                .increment();
        AlertEvent.Type event =
                switch (state) {
                    case WAITING -> null;
                    case RETRYING -> parcel.attempts() == 1 ? AlertEvent.Type.DELIVERY_FAILED : null;
                    case DELIVERED -> AlertEvent.Type.DELIVERED;
                    case ABANDONED -> AlertEvent.Type.DELIVERY_ABANDONED;
                };
        if (event != null) {
            notification
                    .items()
                    .forEach(item -> output.publishRoutine(
                            Topics.ALERT_EVENTS,
                            AlertEvent.of(
                                    item.alert().finding(), event, now, notification.receiver(), parcel.error())));
        }
    }
}
