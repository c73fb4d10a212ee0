package org.bearingwatch.loadtests.system;

import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.Topics;

/** Every bridge scans once in two seconds, evenly spread, at times that are planned beforehand and wait for nothing. */
final class LiveLoad implements AutoCloseable {
    static final long PERIOD_MS = 2000;

    private final Loggers loggers;
    private final long startMillis = System.currentTimeMillis();
    private final AtomicLong acknowledged = new AtomicLong();
    private final KafkaProducer<String, byte[]> producer;
    private final Thread thread = new Thread(this::run, "load");
    private volatile boolean running = true;
    private volatile int rounds;

    LiveLoad(Cluster cluster, Loggers loggers) {
        Properties settings = cluster.producerSettings();
        settings.put(ProducerConfig.LINGER_MS_CONFIG, 20);
        // A logger keeps what it could not send.
        settings.put(ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG, 600_000);
        settings.put(ProducerConfig.MAX_BLOCK_MS_CONFIG, 600_000);
        this.loggers = loggers;
        this.producer = Cluster.producer(settings);
        thread.setDaemon(true);
        thread.start();
    }

    /** Also the time that the scan's readings carry. */
    long plannedMillis(int bridge, int round) {
        return startMillis + round * PERIOD_MS + bridge * PERIOD_MS / loggers.bridges;
    }

    int roundAt(int bridge, long millis) {
        return (int) ((millis - plannedMillis(bridge, 0)) / PERIOD_MS);
    }

    /** Lets the bridge slide in its next scan that is not about to be sent, and returns when that is planned. */
    long slide(int bridge) {
        long planned = plannedMillis(bridge, roundAt(bridge, System.currentTimeMillis() + 300) + 1);
        loggers.slide(bridge, planned);
        return planned;
    }

    /** Acknowledgements are counted, so the futures need no look. */
    @SuppressWarnings("FutureReturnValueIgnored")
    private void run() {
        for (int round = 0; running; round++) {
            for (int bridge = 0; bridge < loggers.bridges; bridge++) {
                long planned = plannedMillis(bridge, round);
                pauseUntil(planned);
                loggers.records(Topics.READINGS.name(), bridge, planned)
                        .forEach(record -> producer.send(
                                record, (where, failure) -> acknowledged.addAndGet(failure == null ? 1 : 0)));
            }
            rounds = round + 1;
        }
    }

    static void pauseUntil(long millis) {
        for (long wait = millis - System.currentTimeMillis(); wait > 0; wait = millis - System.currentTimeMillis()) {
            LockSupport.parkNanos(wait * 1_000_000);
        }
    }

    int rounds() {
        return rounds;
    }

    long acknowledged() {
        return acknowledged.get();
    }

    /** Ends the round that has begun, and waits until Kafka has acknowledged all of it. */
    void stop() {
        running = false;
        await("the end of the load").atMost(Duration.ofMinutes(10)).until(() -> !thread.isAlive());
        producer.close();
    }

    @Override
    public void close() {
        running = false;
        producer.close(Duration.ZERO);
    }
}
