package org.bearingwatch.console.pages;

/**
 * What the console tells an open page every second.
 *
 * @param revision differs from the page's own when that should be drawn again
 * @param kafka whether Kafka answers and has been read
 */
public record Pulse(String revision, boolean kafka) {}
