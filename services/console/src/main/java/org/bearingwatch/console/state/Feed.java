package org.bearingwatch.console.state;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.bearingwatch.console.Problem;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.Topic;
import org.bearingwatch.messaging.TopicReader;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.runtime.LoopJob;
import org.jspecify.annotations.Nullable;

/** Keeps a state in step with Kafka, and shows it only when it is whole. */
public abstract class Feed<S> extends LoopJob {
    static final Duration POLL = Duration.ofMillis(200);

    private volatile @Nullable S state;

    protected Feed(String name) {
        super(name);
    }

    /** @throws Problem while the state is being read */
    public final S current() {
        S loaded = state;
        if (loaded == null || !isReady()) {
            throw new Problem(
                    503,
                    new Text(
                            "The console is still reading its " + name() + " from Kafka.",
                            "Die Konsole liest noch ihre Daten aus Kafka."));
        }
        return loaded;
    }

    /** For a caller who must be refused before anything is written. */
    public final void requireLoaded() {
        current();
    }

    final void publish(S loaded) {
        state = loaded;
        setReady(true);
    }

    /** Reads a topic into an empty state, publishes that, and goes on reading until the job stops. */
    protected final <T> void follow(Cluster cluster, Topic<T> topic, S empty, BiConsumer<S, T> apply) {
        followEntries(cluster, topic, empty, (loading, entry) -> apply.accept(loading, entry.value()));
    }

    final <T> void followEntries(Cluster cluster, Topic<T> topic, S empty, BiConsumer<S, TopicReader.Entry<T>> apply) {
        try (TopicReader<T> reader = TopicReader.following(cluster, topic)) {
            Consumer<TopicReader.Entry<T>> handler = entry -> apply.accept(empty, entry);
            reader.catchUp(handler);
            publish(empty);
            while (isRunning()) {
                reader.poll(POLL, handler);
            }
        }
    }

    /** Waits for something that was just written to Kafka to come back. False if it has not in time. */
    public final boolean waitFor(Predicate<S> condition, Duration patience) throws InterruptedException {
        long deadline = System.nanoTime() + patience.toNanos();
        while (!condition.test(current())) {
            if (System.nanoTime() - deadline > 0) {
                return false;
            }
            TimeUnit.MILLISECONDS.sleep(20);
        }
        return true;
    }
}
