package org.bearingwatch.model.member;

/** Where the deck plate steps up at the kerb, and the web hands its force on. */
public record KerbStep(double stiffenerLengthMm, double leverMm) {}
