package org.bearingwatch.messaging;

/** How many brokers hold each record. */
public record Replication(int copies) {
    private static final int ENOUGH = 3;

    static Replication forBrokers(int brokers) {
        return new Replication(Math.min(brokers, ENOUGH));
    }

    /** How many must have a record before it is acknowledged. One broker may always be away, unless it is the only one. */
    public int inSync() {
        return copies >= ENOUGH ? 2 : 1;
    }
}
