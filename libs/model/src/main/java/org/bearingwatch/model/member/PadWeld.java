package org.bearingwatch.model.member;

/** The fillet weld around the plate that a post stands on. */
public record PadWeld(double forceKN, double lengthMm, double throatMm, double strengthMPa, double correlationFactor) {}
