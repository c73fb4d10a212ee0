package org.bearingwatch.model.member;

/** Inclined loops or hooks. */
public record SlabAnchors(AnchorKind kind, int count, double areaMm2, RebarGrade material) {}
