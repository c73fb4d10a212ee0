package org.bearingwatch.model.member;

/** What the permanent loads cause in a cross girder. */
public record GirderWeight(double momentKNm, double shearKN) {}
