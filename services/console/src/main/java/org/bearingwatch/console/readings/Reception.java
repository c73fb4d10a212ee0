package org.bearingwatch.console.readings;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.bearingwatch.console.Problem;
import org.bearingwatch.console.api.Outbox;
import org.bearingwatch.console.state.BridgeFeed;
import org.bearingwatch.console.state.Bridges;
import org.bearingwatch.console.state.KafkaWatch;
import org.bearingwatch.formats.stream.Admission;
import org.bearingwatch.formats.stream.Refusal;
import org.bearingwatch.formats.stream.Submission;
import org.bearingwatch.formats.stream.TooManyReadingsException;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.bridge.Description;

/** Hands readings to Kafka, and foretells by ingest's own rules which of them ingest will reject. */
@Singleton
final class Reception {
    private final Outbox outbox;
    private final KafkaWatch kafka;
    private final BridgeFeed bridges;
    private final Clock clock;
    private final BackfillPace pace;
    private final Counter received;

    Reception(
            Outbox outbox,
            KafkaWatch kafka,
            BridgeFeed bridges,
            Clock clock,
            BackfillPace pace,
            MeterRegistry metrics) {
        this.pace = pace;
        this.outbox = outbox;
        this.kafka = kafka;
        this.bridges = bridges;
        this.clock = clock;
        this.received = metrics.counter("bearingwatch.console.readings.received");
    }

    static Problem tooMany(TooManyReadingsException excess) {
        return new Problem(413, "The body holds " + excess.getMessage() + ". Nothing was taken.");
    }

    /** @param records the submissions, as the readings topic takes them */
    Receipt take(List<Submission> submissions, List<byte[]> records) {
        Bridges known = bridges.current();
        Function<String, Optional<Description>> descriptions =
                id -> known.has(id) ? Optional.of(known.newest(id).description()) : Optional.empty();
        Instant now = clock.instant();
        List<Receipt.Refused> refused = new ArrayList<>();
        int refusedCount = 0;
        int old = 0;
        Instant oldBefore = now.minus(BackfillPace.OLD);
        for (Submission submission : submissions) {
            Admission admission = Admission.of(submission, descriptions, now);
            if (admission instanceof Admission.Admitted admitted
                    && admitted.time().isBefore(oldBefore)) {
                old++;
            } else if (admission instanceof Refusal refusal && ++refusedCount <= Receipt.MOST_LISTED) {
                refused.add(Receipt.Refused.of(submission.place(), refusal));
            }
        }
        write(records, submissions.size(), old);
        return new Receipt(submissions.size(), refusedCount, refused);
    }

    /** Returns once Kafka has the records, and for {@code old} readings some time after. */
    void write(List<byte[]> records, int readings, int old) {
        Instant began = clock.instant();
        kafka.requireAnswering();
        outbox.writeAll(records.stream()
                .map(record -> new ProducerRecord<String, byte[]>(Topics.READINGS.name(), record))
                .toList());
        received.increment(readings);
        try {
            Thread.sleep(pace.waitAfter(old, began, clock.instant()).toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
