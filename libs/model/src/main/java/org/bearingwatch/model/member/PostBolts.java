package org.bearingwatch.model.member;

/** The bolts that hold down a post which gave way first in its crash test. */
public record PostBolts(int count, double failureKN, double leverMm) {}
