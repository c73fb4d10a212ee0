package org.bearingwatch.console.state;

import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Description;
import org.bearingwatch.standards.limits.BridgeLimits;

/** A version of a bridge, and the limits that follow from it. */
public record Registered(Description description, BridgeLimits limits) {
    public static Registered of(Description description) {
        return new Registered(description, BridgeLimits.of(description.bridge()));
    }

    public Bridge bridge() {
        return description.bridge();
    }
}
