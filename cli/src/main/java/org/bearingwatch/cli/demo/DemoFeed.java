package org.bearingwatch.cli.demo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.Codec;
import org.bearingwatch.messaging.Registry;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.job.ReassessmentRequest;
import org.bearingwatch.model.reading.Reading;

/** Plays the loggers of the simulated fleet: first their past, then live, all through the readings topic. */
public final class DemoFeed {
    static final Duration PAST = Duration.ofDays(90);
    static final long PAST_STEP_MS = Duration.ofMinutes(30).toMillis();
    static final long LIVE_STEP_MS = Duration.ofSeconds(3).toMillis();
    private static final int STEPS_UNTIL_THE_PAST_IS_IN = 12;
    private static final int READINGS_PER_RECORD = 2_000;
    private static final Codec<Progress> CODEC = new Codec<>(Progress.class);

    /** What a restarted demo needs to go on where it was. */
    record Progress(Instant start, Instant sentUpTo) {}

    private final KafkaProducer<String, byte[]> producer;
    private final List<SimulatedBridge> fleet;

    private DemoFeed(KafkaProducer<String, byte[]> producer, List<SimulatedBridge> fleet) {
        this.producer = producer;
        this.fleet = fleet;
    }

    /** Calls {@code pastSent} once the fleet has its past, and never returns. */
    public static void run(Cluster cluster, Path progressFile, Runnable pastSent)
            throws IOException, InterruptedException {
        Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
        boolean isFirstStart = !Files.exists(progressFile);
        Progress progress =
                isFirstStart ? new Progress(now, now.minus(PAST)) : CODEC.decode(Files.readAllBytes(progressFile));
        List<SimulatedBridge> fleet = DemoFleet.of(progress.start().toEpochMilli());
        try (Registry registry = new Registry(cluster, Clock.systemUTC())) {
            fleet.forEach(simulated -> registry.register(simulated.bridge()));
        }
        try (KafkaProducer<String, byte[]> producer = Cluster.producer(cluster.producerSettings())) {
            DemoFeed feed = new DemoFeed(producer, fleet);
            progress = feed.catchUp(progress, progressFile);
            pastSent.run();
            for (long step = 0; ; step++) {
                if (isFirstStart && step == STEPS_UNTIL_THE_PAST_IS_IN) {
                    feed.requestReassessments();
                }
                Thread.sleep(LIVE_STEP_MS);
                progress = feed.catchUp(progress, progressFile);
            }
        }
    }

    /** The reports that registering brought were made before there were readings. */
    private void requestReassessments() throws InterruptedException {
        try {
            for (SimulatedBridge simulated : fleet) {
                ReassessmentRequest request = new ReassessmentRequest(
                        UUID.randomUUID().toString(),
                        simulated.bridge().id(),
                        "Its past was sent",
                        Instant.now(),
                        "demo");
                producer.send(Topics.REASSESSMENT_REQUESTS.record(request)).get();
            }
        } catch (ExecutionException brokerIsRestarting) {
            // The earlier reports stand, and say how far their readings reach.
        }
    }

    /** Sends the present, and before it whatever a stop or a sleeping laptop has left out. */
    private Progress catchUp(Progress progress, Path file) throws IOException, InterruptedException {
        Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
        try {
            for (SimulatedBridge simulated : fleet) {
                send(simulated, progress.sentUpTo().toEpochMilli(), now.toEpochMilli());
            }
        } catch (ExecutionException brokerIsRestarting) {
            return progress;
        }
        Progress next = new Progress(progress.start(), now);
        Path draft = Files.write(file.resolveSibling(file.getFileName() + ".tmp"), CODEC.encode(next));
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        return next;
    }

    private void send(SimulatedBridge simulated, long after, long now)
            throws IOException, InterruptedException, ExecutionException {
        List<Reading> readings = new ArrayList<>();
        for (long time = (after / PAST_STEP_MS + 1) * PAST_STEP_MS; time < now; time += PAST_STEP_MS) {
            readings.addAll(simulated.readingsAt(time));
            if (readings.size() >= READINGS_PER_RECORD) {
                flush(simulated, readings);
            }
        }
        readings.addAll(simulated.readingsAt(now));
        flush(simulated, readings);
    }

    private void flush(SimulatedBridge simulated, List<Reading> readings)
            throws IOException, InterruptedException, ExecutionException {
        byte[] json = Json.mapper().writeValueAsBytes(readings);
        producer.send(new ProducerRecord<>(
                        Topics.READINGS.name(), simulated.bridge().id(), json))
                .get();
        readings.clear();
    }
}
