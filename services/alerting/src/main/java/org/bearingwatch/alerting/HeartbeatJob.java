package org.bearingwatch.alerting;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.InterruptException;
import org.bearingwatch.alerting.delivery.Transport;
import org.bearingwatch.alerting.plumbing.RoutingSource;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.Pipeline;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.delivery.Delivery;
import org.bearingwatch.runtime.LoopJob;
import org.bearingwatch.runtime.ServiceSettings;

/** Every instance beats. A watchdog does not mind being called twice. */
@Singleton
final class HeartbeatJob extends LoopJob {
    private final Cluster cluster;
    private final RoutingSource source;
    private final Transport transport;

    HeartbeatJob(ServiceSettings settings, RoutingSource source, Transport transport) {
        super("heartbeat");
        this.cluster = settings.cluster();
        this.source = source;
        this.transport = transport;
    }

    @Override
    protected void run() throws InterruptedException {
        Clock clock = Clock.systemUTC();
        try (Pipeline pipeline = new Pipeline(cluster, clock);
                KafkaProducer<String, byte[]> producer = Cluster.producer(cluster.producerSettings())) {
            Heartbeat heartbeat = new Heartbeat(pipeline::check, transport, state -> publish(producer, state));
            setReady(true);
            while (isRunning()) {
                source.routing()
                        .ifPresent(routing ->
                                heartbeat.tick(routing, clock.instant().truncatedTo(ChronoUnit.MILLIS)));
                TimeUnit.MILLISECONDS.sleep(500);
            }
        }
    }

    private static void publish(KafkaProducer<String, byte[]> producer, Delivery state) {
        try {
            producer.send(Topics.DELIVERIES.record(state)).get();
        } catch (ExecutionException e) {
            throw new KafkaException("could not publish the heartbeat's state", e);
        } catch (InterruptedException e) {
            throw new InterruptException(e);
        }
    }
}
