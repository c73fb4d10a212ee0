package org.bearingwatch.console.state;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.common.KafkaException;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.Pipeline;
import org.bearingwatch.runtime.LoopJob;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Notices that a service has stopped or fallen behind, which would otherwise look like a calm fleet. */
@Singleton
public final class PipelineWatch extends LoopJob {
    private static final Logger LOG = LoggerFactory.getLogger(PipelineWatch.class);
    private static final Duration PAUSE = Duration.ofSeconds(5);

    /** After this, the last check no longer says how things stand. */
    private static final Duration SHELF_LIFE = Duration.ofSeconds(60);

    private final Cluster cluster;
    private final Clock clock;
    private final Duration startAllowance;
    private volatile Check last;

    /** @param troubles those of {@code stages} that have lasted, and do not merely follow from another */
    public record Check(Instant at, List<Pipeline.Health> stages, List<Pipeline.Health> troubles) {}

    PipelineWatch(
            Cluster cluster,
            Clock clock,
            @ConfigProperty(name = "bearingwatch.start-allowance", defaultValue = "PT2M") Duration startAllowance) {
        super("pipeline watch");
        this.cluster = cluster;
        this.clock = clock;
        this.startAllowance = startAllowance;
        this.last = new Check(clock.instant(), List.of(), List.of());
    }

    /** Without stages before the first check. Empty if checks have been failing. */
    public Optional<Check> latest() {
        return Optional.of(last)
                .filter(check -> clock.instant().isBefore(check.at().plus(SHELF_LIFE)));
    }

    @Override
    protected void run() throws InterruptedException {
        Troubles troubles = new Troubles(clock.instant().plus(startAllowance));
        try (Pipeline pipeline = new Pipeline(cluster, clock)) {
            setReady(true);
            while (isRunning()) {
                try {
                    List<Pipeline.Health> stages = pipeline.check();
                    Instant now = clock.instant().truncatedTo(ChronoUnit.MILLIS);
                    last = new Check(now, stages, troubles.after(stages, now));
                } catch (KafkaException e) {
                    LOG.debug("Could not check the pipeline", e);
                }
                TimeUnit.MILLISECONDS.sleep(PAUSE.toMillis());
            }
        }
    }
}
