package org.bearingwatch.alerting.delivery;

import java.util.concurrent.CompletableFuture;

/** Gets one message to one receiver. */
public interface Transport {
    /** Returns at once. The future always completes, within seconds and never exceptionally. */
    CompletableFuture<Outcome> send(Dispatch dispatch);
}
