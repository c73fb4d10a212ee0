package org.bearingwatch.model.member;

/** A layer of reinforcement. */
public record Bars(double areaMm2, double diameterMm, double depthMm) {}
