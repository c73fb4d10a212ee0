package org.bearingwatch.alerting;

import io.micrometer.core.instrument.MeterRegistry;
import java.util.Optional;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;
import org.apache.kafka.streams.state.KeyValueStore;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.alert.AlertCommand;
import org.bearingwatch.model.alert.Finding;
import org.jspecify.annotations.Nullable;

/** Keeps the alerts of one partition's bridges, and publishes every change. */
final class AlertProcessor extends ContextualProcessor<String, byte[], String, byte[]> {
    private final MeterRegistry registry;

    AlertProcessor(MeterRegistry registry) {
        this.registry = registry;
    }

    @Override
    public void process(Record<String, byte[]> record) {
        String topic = context().recordMetadata().map(RecordMetadata::topic).orElse("");
        if (topic.equals(Topics.FINDINGS.name())) {
            Topics.FINDINGS.decode(record.value()).ifPresent(this::update);
        } else {
            Topics.ALERT_COMMANDS.decode(record.value()).ifPresent(this::obey);
        }
    }

    private void update(Finding finding) {
        Alert present = find(finding.id()).orElse(null);
        publish(present, AlertLife.updated(present, finding));
        if (present == null) {
            registry.counter(
                            "bearingwatch.alerting.raised",
                            "kind",
                            finding.kind().label())
                    .increment();
        }
    }

    private void obey(AlertCommand command) {
        find(command.alert()).ifPresent(present -> publish(present, AlertLife.commanded(present, command)));
    }

    private void publish(@Nullable Alert present, Alert next) {
        if (!next.equals(present)) {
            String id = Topics.ALERTS.key(next);
            byte[] bytes = Topics.ALERTS.encode(next);
            store().put(id, bytes);
            context().forward(new Record<>(id, bytes, context().currentSystemTimeMs()));
            registry.counter("bearingwatch.alerting.published").increment();
        }
    }

    private Optional<Alert> find(String id) {
        return Topics.ALERTS.decode(store().get(id));
    }

    private KeyValueStore<String, byte[]> store() {
        return context().getStateStore(AlertingTopology.STORE);
    }
}
