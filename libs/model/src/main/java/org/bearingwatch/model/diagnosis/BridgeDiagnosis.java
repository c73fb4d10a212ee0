package org.bearingwatch.model.diagnosis;

import java.util.List;

/** A diagnosis for every bearing of that description version. */
public record BridgeDiagnosis(String bridge, int descriptionVersion, List<Diagnosis> bearings) {}
