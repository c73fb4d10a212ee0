package org.bearingwatch.model.member;

/** Design forces at a cantilever's root from the impact and all permanent loads, as from a finite-element model. */
public record RootForces(double momentKNmPerM, double shearKNPerM, double normalKNPerM) {}
