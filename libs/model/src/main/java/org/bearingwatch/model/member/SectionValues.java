package org.bearingwatch.model.member;

/** A cross girder's section as built, with the effective deck plate and without cut-outs. */
public record SectionValues(double areaCm2, double topModulusCm3, double bottomModulusCm3) {}
