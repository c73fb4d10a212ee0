package org.bearingwatch.model.inspection;

/** What corrosion has left of a plate. */
public record PlateThickness(String id, double thicknessMm) {}
