package org.bearingwatch.history.store;

import org.bearingwatch.model.bridge.Ids;

public record Series(String bridge, String sensor) {
    /** Valid ids need no escaping in either store. */
    public boolean isValid() {
        return Ids.isValid(bridge) && Ids.isValid(sensor);
    }
}
