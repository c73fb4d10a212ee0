package org.bearingwatch.alerting;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.bearingwatch.alerting.delivery.Transport;
import org.bearingwatch.alerting.plumbing.RoutingSource;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.Pipeline;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.messaging.Writes;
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
            Heartbeat heartbeat = new Heartbeat(
                    pipeline::check,
                    transport,
                    state -> Writes.confirmed(producer, List.of(Topics.DELIVERIES.record(state))));
            setReady(true);
            while (isRunning()) {
                source.routing()
                        .ifPresent(routing ->
                                heartbeat.tick(routing, clock.instant().truncatedTo(ChronoUnit.MILLIS)));
                TimeUnit.MILLISECONDS.sleep(500);
            }
        }
    }
}
