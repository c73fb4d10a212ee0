package org.bearingwatch.history.store;

/** Where a store keeps a reading. Queries join both. */
public enum Tier {
    /** Every reading, as it came. */
    READINGS("readings"),
    /** The extremes of old hours. */
    ROLLUPS("rollups");

    private final String table;

    Tier(String table) {
        this.table = table;
    }

    /** Of the table or measurement. */
    String table() {
        return table;
    }
}
