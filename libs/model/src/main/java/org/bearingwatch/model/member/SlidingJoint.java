package org.bearingwatch.model.member;

import org.bearingwatch.model.structure.Contact;

/** A face that must not slide, to DIN 1073 §5.5. */
public record SlidingJoint(Contact contact, double dowelsKN) {}
