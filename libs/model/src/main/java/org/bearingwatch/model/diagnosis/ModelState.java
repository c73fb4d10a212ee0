package org.bearingwatch.model.diagnosis;

import org.bearingwatch.model.Labelled;

/** What the thermal model can say about a bearing. Only {@link #READY} means that it has been found to move freely. */
public enum ModelState implements Labelled {
    /** A fixed bearing, or one without a displacement sensor. */
    NOT_MODELLED,
    /** The bridge has no usable temperature sensor, or its readings are days behind. */
    NO_TEMPERATURE,
    LEARNING,
    /** There is enough data, but the temperature has hardly changed. */
    NARROW_RANGE,
    READY,
    SEIZED,
    SENSOR_FAULT
}
