package org.bearingwatch.model.inspection;

/** One defect with its three ratings, each from 0 (no effect) to 4 (no longer given). */
public record Damage(String description, int stability, int trafficSafety, int durability) {}
