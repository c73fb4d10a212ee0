package org.bearingwatch.runtime;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.TopicFault;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reports wrong topics in the log and as a metric. It is no {@link Job}: monitoring goes on whatever it finds. */
@Singleton
final class TopicWatch {
    private static final Logger LOG = LoggerFactory.getLogger(TopicWatch.class);

    /** By default Kafka looks for records to delete every five minutes. */
    private static final Duration PAUSE = Duration.ofMinutes(1);

    private final Cluster cluster;
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "topic-watch"));
    private volatile List<TopicFault> faults = List.of();
    private volatile boolean checked;
    private boolean failing;
    private @Nullable Future<?> checks;

    TopicWatch(ServiceSettings settings, MeterRegistry registry) {
        this.cluster = settings.cluster();
        Gauge.builder("bearingwatch.topics.checked", () -> checked ? 1 : 0).register(registry);
        for (TopicFault.Risk risk : TopicFault.Risk.values()) {
            Gauge.builder(
                            "bearingwatch.topics.wrong",
                            () -> faults.stream()
                                    .filter(fault -> fault.risk() == risk)
                                    .count())
                    .tag("risk", risk.label())
                    .register(registry);
        }
    }

    void start() {
        checks = timer.scheduleWithFixedDelay(this::check, 0, PAUSE.toSeconds(), TimeUnit.SECONDS);
    }

    private void check() {
        try {
            List<TopicFault> found = cluster.topicFaults();
            found.stream().filter(fault -> !faults.contains(fault)).forEach(TopicWatch::log);
            faults = found;
            checked = true;
            failing = false;
        } catch (RuntimeException e) {
            if (!failing && !timer.isShutdown()) {
                LOG.warn("Could not check the topics: {}", e.getMessage());
            }
            checked = false;
            failing = true;
        }
    }

    private static void log(TopicFault fault) {
        if (fault.risk() == TopicFault.Risk.DURABILITY) {
            LOG.warn("{}", fault);
        } else {
            LOG.error("{}", fault);
        }
    }

    void stop() {
        timer.shutdown();
        if (checks != null) {
            checks.cancel(true);
        }
    }
}
