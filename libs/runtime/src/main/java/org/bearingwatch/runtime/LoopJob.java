package org.bearingwatch.runtime;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A job on a thread of its own, which starts afresh after any failure until it is stopped. */
public abstract class LoopJob implements Job {
    private static final Logger LOG = LoggerFactory.getLogger(LoopJob.class);
    private static final Duration PAUSE_AFTER_FAILURE = Duration.ofSeconds(1);
    private static final Duration STOP_PATIENCE = Duration.ofSeconds(5);

    private final String name;
    private final Thread thread;
    private final CountDownLatch stopped = new CountDownLatch(1);
    private volatile boolean ready;
    private volatile boolean dead;

    protected LoopJob(String name) {
        this.name = name;
        this.thread = new Thread(this::runUntilStopped, name);
        thread.setDaemon(true);
    }

    /** Opens its clients, works while {@link #isRunning()}, and closes them. */
    protected abstract void run() throws Exception;

    protected final boolean isRunning() {
        return stopped.getCount() > 0;
    }

    protected final void setReady(boolean ready) {
        this.ready = ready;
    }

    private void runUntilStopped() {
        try {
            do {
                runOnce();
            } while (!stopped.await(PAUSE_AFTER_FAILURE.toMillis(), TimeUnit.MILLISECONDS));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            dead = true;
        }
    }

    private void runOnce() throws InterruptedException {
        try {
            run();
        } catch (InterruptedException e) {
            throw e;
        } catch (Exception e) {
            LOG.error("{} failed, and starts again from its last committed position", name, e);
        } finally {
            ready = false;
        }
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final void start() {
        thread.start();
    }

    @Override
    public final void stop() {
        stopped.countDown();
        try {
            thread.join(STOP_PATIENCE.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public final boolean isReady() {
        return ready;
    }

    @Override
    public final boolean isAlive() {
        return !dead;
    }
}
