package org.bearingwatch.model.member;

/** Unfactored forces that one action causes together. An action that is listed again gives an alternative. */
public record SectionForce(MemberAction action, double normalKN, double momentKNm, double shearKN) {}
