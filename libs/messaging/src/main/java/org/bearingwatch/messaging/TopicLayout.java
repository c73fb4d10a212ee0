package org.bearingwatch.messaging;

/**
 * How a topic is created.
 *
 * @param ordered whether it has one partition, because its readers rely on one order for all keys
 */
public record TopicLayout(String name, boolean ordered, Retention retention) {
    public enum Retention {
        /** For what is in transit, and ends up in InfluxDB or on another topic. */
        THIRTY_DAYS,
        FOREVER,
        LATEST_PER_KEY
    }
}
