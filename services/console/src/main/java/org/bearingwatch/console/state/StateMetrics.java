package org.bearingwatch.console.state;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import jakarta.inject.Singleton;

/** Totals only: the metrics are open to anyone who can reach the port, so they name no bridge. */
@Singleton
final class StateMetrics implements MeterBinder {
    private final Fleet fleet;
    private final RejectionFeed rejections;
    private final KafkaWatch kafka;

    StateMetrics(Fleet fleet, RejectionFeed rejections, KafkaWatch kafka) {
        this.fleet = fleet;
        this.rejections = rejections;
        this.kafka = kafka;
    }

    @Override
    public void bindTo(MeterRegistry registry) {
        for (Condition condition : Condition.values()) {
            Gauge.builder("bearingwatch.console.bridges", () -> fleet.isLoaded() ? count(condition) : Double.NaN)
                    .tag("condition", condition.label())
                    .register(registry);
        }
        Gauge.builder(
                        "bearingwatch.console.sensors.overdue",
                        () -> fleet.isLoaded() ? fleet.overdueSensors(null) : Double.NaN)
                .register(registry);
        Gauge.builder(
                        "bearingwatch.console.rejections.waiting",
                        () -> rejections.isReady() ? rejections.current().total() : Double.NaN)
                .register(registry);
        Gauge.builder("bearingwatch.console.kafka.answering", () -> kafka.isAnswering() ? 1 : 0)
                .register(registry);
    }

    private long count(Condition condition) {
        return fleet.worstFirst().stream()
                .filter(state -> state.standing().condition() == condition)
                .count();
    }
}
