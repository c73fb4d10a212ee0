package org.bearingwatch.model.member;

/** A face that must not slide, to DIN 1073 §5.5. */
public record SlidingJoint(Contact contact, double dowelsKN) {}
