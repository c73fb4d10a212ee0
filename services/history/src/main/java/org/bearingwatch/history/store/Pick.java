package org.bearingwatch.history.store;

/** One reading of a span. Of equal raw values it is the earliest. */
public enum Pick {
    FIRST,
    LAST,
    LEAST,
    GREATEST
}
