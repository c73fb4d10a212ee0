package org.bearingwatch.model.bridge;

/** A line of supports, {@code stationM} along the bridge. Only the drawing uses it. */
public record Axis(String id, double stationM) {}
