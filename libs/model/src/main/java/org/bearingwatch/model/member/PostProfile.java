package org.bearingwatch.model.member;

/** The section of a barrier's post. */
public record PostProfile(double plasticModulusCm3, double shearAreaMm2, double strengthMPa) {}
