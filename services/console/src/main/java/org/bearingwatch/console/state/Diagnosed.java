package org.bearingwatch.console.state;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import org.bearingwatch.model.diagnosis.Diagnosis;

/** A bearing's diagnosis, and the version of the description that it was made with. */
public record Diagnosed(@JsonUnwrapped Diagnosis diagnosis, int descriptionVersion) {}
