package org.bearingwatch.model.reading;

import org.bearingwatch.model.Labelled;

/** Why readings are not trusted. */
public enum SensorFault implements Labelled {
    /** A jump that the following readings contradicted, or movement against the temperature. */
    IMPLAUSIBLE,
    STUCK
}
