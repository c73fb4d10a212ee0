package org.bearingwatch.reassessment;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Executor;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.runtime.Output;
import org.jspecify.annotations.Nullable;

/** Connects one partition's {@link Desk} to Kafka. */
final class ReassessmentProcessor implements Processor<String, byte[], String, byte[]> {
    private static final Duration TICK = Duration.ofMillis(500);

    private final Reporter reporter;
    private final Executor workers;
    private final MeterRegistry registry;
    private @Nullable Task task;

    private record Task(ProcessorContext<String, byte[]> context, Desk desk, Dispatcher dispatcher) {}

    ReassessmentProcessor(Reporter reporter, Executor workers, MeterRegistry registry) {
        this.reporter = reporter;
        this.workers = workers;
        this.registry = registry;
    }

    /** Also runs after a transaction was rolled back, so all that is in memory comes anew from the store. */
    @Override
    public void init(ProcessorContext<String, byte[]> context) {
        Records records = new Records(context.getStateStore(ReassessmentTopology.STORE));
        Output output = new Output(context);
        JobQueue queue = new JobQueue(records, output, registry);
        Calendar calendar = new Calendar(records, queue, output);
        Dispatcher dispatcher = new Dispatcher(
                queue, new Filing(records, calendar, output, context.taskId().partition()), reporter, workers);
        task = new Task(context, new Desk(records, queue, calendar), dispatcher);
        context.schedule(TICK, PunctuationType.WALL_CLOCK_TIME, millis -> {
            Instant now = Instant.ofEpochMilli(millis);
            calendar.tick(now);
            dispatcher.tick(now);
        });
    }

    @Override
    public void process(Record<String, byte[]> record) {
        ProcessorContext<String, byte[]> context = requireNonNull(task).context();
        Desk desk = task.desk();
        String topic = context.recordMetadata().map(RecordMetadata::topic).orElse("");
        Arrival arrival = new Arrival(
                Instant.ofEpochMilli(record.timestamp()), Instant.ofEpochMilli(context.currentSystemTimeMs()));
        byte[] bytes = record.value();
        if (topic.equals(Topics.STATUS.name())) {
            Topics.STATUS.decode(bytes).ifPresent(desk::status);
        } else if (topic.equals(Topics.DIAGNOSES.name())) {
            Topics.DIAGNOSES.decode(bytes).ifPresent(diagnosis -> desk.diagnosed(diagnosis, arrival));
        } else if (topic.equals(Topics.FINDINGS.name())) {
            Topics.FINDINGS.decode(bytes).ifPresent(finding -> desk.found(finding, arrival));
        } else if (topic.equals(Topics.BRIDGES.name())) {
            Topics.BRIDGES.decode(bytes).ifPresent(description -> desk.described(description, arrival));
        } else if (topic.equals(Topics.INSPECTIONS.name())) {
            Topics.INSPECTIONS.decode(bytes).ifPresent(recorded -> desk.inspected(recorded.inspection(), arrival));
        } else {
            Topics.REASSESSMENT_REQUESTS.decode(bytes).ifPresent(request -> desk.requested(request, arrival));
        }
    }

    @Override
    public void close() {
        if (task != null) {
            task.dispatcher().abandon();
        }
    }
}
