package org.bearingwatch.model.member;

/** A rectangle of a concrete section. */
public record ConcreteLayer(double widthMm, double heightMm, boolean web) {}
