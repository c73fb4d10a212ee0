package org.bearingwatch.alerting.plumbing;

import java.time.Duration;
import java.time.Instant;
import java.util.function.Predicate;
import org.apache.kafka.streams.processor.Cancellable;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.jspecify.annotations.Nullable;

/** Ticks once a second, and faster only while there is haste, because every tick costs a pass over what is due. */
public final class Ticker {
    public static final Duration SLOW = Duration.ofSeconds(1);
    private static final Duration FAST = Duration.ofMillis(50);

    private final ProcessorContext<String, byte[]> context;
    private final Predicate<Instant> work;
    private @Nullable Cancellable fast;

    /** @param work returns whether it wants the next tick soon */
    public Ticker(ProcessorContext<String, byte[]> context, Predicate<Instant> work) {
        this.context = context;
        this.work = work;
        context.schedule(SLOW, PunctuationType.WALL_CLOCK_TIME, this::tick);
    }

    public void hurry() {
        if (fast == null) {
            fast = context.schedule(FAST, PunctuationType.WALL_CLOCK_TIME, this::tick);
        }
    }

    private void tick(long wallClock) {
        if (work.test(Instant.ofEpochMilli(wallClock))) {
            hurry();
        } else if (fast != null) {
            fast.cancel();
            fast = null;
        }
    }
}
