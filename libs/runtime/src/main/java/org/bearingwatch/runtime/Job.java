package org.bearingwatch.runtime;

/** Work that runs for as long as its service does. Every bean of this type is started, watched and stopped. */
public interface Job {
    String name();

    /** Called once the topics exist. Must not block. */
    void start();

    void stop();

    /** Whether it is doing its work now. A job that waits for Kafka or a database is alive, but not ready. */
    boolean isReady();

    /** False once only a restart of the service can help. */
    boolean isAlive();
}
