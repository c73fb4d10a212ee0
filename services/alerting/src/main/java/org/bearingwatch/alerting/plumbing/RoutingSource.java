package org.bearingwatch.alerting.plumbing;

import java.util.Optional;
import org.bearingwatch.model.delivery.Routing;

/** The receivers and routes as they are now. */
public interface RoutingSource {
    /** Empty until all of them have been read. The same object until one changes. */
    Optional<Routing> routing();
}
