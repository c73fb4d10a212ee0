package org.bearingwatch.model.status;

import java.util.List;

/** The latest state of a bridge, with an entry for every sensor of that description version. */
public record BridgeStatus(String bridge, int descriptionVersion, List<SensorStatus> sensors) {}
