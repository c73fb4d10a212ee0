package org.bearingwatch.console.state;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import jakarta.inject.Singleton;
import java.util.function.ToDoubleFunction;
import org.bearingwatch.messaging.Pipeline;

/** Totals only: the metrics are open to anyone who can reach the port, so they name no bridge. */
@Singleton
final class StateMetrics implements MeterBinder {
    private final Fleet fleet;
    private final RejectionFeed rejections;
    private final KafkaWatch kafka;
    private final PipelineWatch pipeline;

    StateMetrics(Fleet fleet, RejectionFeed rejections, KafkaWatch kafka, PipelineWatch pipeline) {
        this.fleet = fleet;
        this.rejections = rejections;
        this.kafka = kafka;
        this.pipeline = pipeline;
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
                        () -> fleet.isLoaded() ? fleet.recent().overdueSensors() : Double.NaN)
                .register(registry);
        Gauge.builder(
                        "bearingwatch.console.rejections.waiting",
                        () -> rejections.isReady() ? rejections.current().total() : Double.NaN)
                .register(registry);
        for (Pipeline.Stage stage : Pipeline.Stage.values()) {
            Gauge.builder("bearingwatch.console.pipeline.running", () -> of(stage, health -> health.running() ? 1 : 0))
                    .tag("stage", stage.label())
                    .register(registry);
            Gauge.builder(
                            "bearingwatch.console.pipeline.lag.seconds",
                            () -> of(stage, health -> (double) health.lag().toSeconds()))
                    .tag("stage", stage.label())
                    .register(registry);
        }
        Gauge.builder(
                        "bearingwatch.console.alerts.waiting",
                        () -> fleet.isLoaded() ? fleet.recent().waitingAlerts() : Double.NaN)
                .register(registry);
        Gauge.builder("bearingwatch.console.kafka.answering", () -> kafka.isAnswering() ? 1 : 0)
                .register(registry);
    }

    private long count(Condition condition) {
        return fleet.recent().count(condition);
    }

    private double of(Pipeline.Stage stage, ToDoubleFunction<Pipeline.Health> figure) {
        return pipeline.latest().stream()
                .flatMap(check -> check.stages().stream())
                .filter(health -> health.stage() == stage)
                .mapToDouble(figure)
                .findFirst()
                .orElse(Double.NaN);
    }
}
