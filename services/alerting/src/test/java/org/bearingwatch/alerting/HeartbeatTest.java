package org.bearingwatch.alerting;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.bearingwatch.alerting.delivery.Outcome;
import org.bearingwatch.messaging.Pipeline;
import org.bearingwatch.model.delivery.Channel;
import org.bearingwatch.model.delivery.Delivery;
import org.bearingwatch.model.delivery.Routing;
import org.bearingwatch.model.delivery.RoutingChange;
import org.junit.jupiter.api.Test;

class HeartbeatTest {
    @Test
    void itBeatsEachMinuteButNotWhileAReadingWouldRaiseNoMessage() {
        Routing routing = Routing.EMPTY
                .with(RoutingChange.setting(
                        Examples.receiver("dog", Channel.HEARTBEAT, "http://127.0.0.1/"), Examples.START, "admin"))
                .with(RoutingChange.setting(
                        Examples.receiver("crew", Channel.WEBHOOK, "http://127.0.0.1/"), Examples.START, "admin"));
        AtomicInteger second = new AtomicInteger();
        List<String> beats = new ArrayList<>();
        List<Delivery> states = new ArrayList<>();
        Heartbeat heartbeat = new Heartbeat(
                () -> List.of(
                        new Pipeline.Health(
                                Pipeline.Stage.MONITOR, second.get() < 100 || second.get() >= 200, Duration.ZERO),
                        new Pipeline.Health(
                                Pipeline.Stage.INGEST, true, Duration.ofSeconds(second.get() / 50 == 4 ? 61 : 1)),
                        new Pipeline.Health(Pipeline.Stage.HISTORY, false, Duration.ZERO)),
                dispatch -> {
                    beats.add(dispatch.receiver().id() + " " + second.get());
                    return CompletableFuture.completedFuture(Outcome.DELIVERED);
                },
                states::add);

        for (; second.get() < 320; second.incrementAndGet()) {
            heartbeat.tick(routing, Examples.START.plusSeconds(second.get()));
        }

        assertThat(beats).containsExactly("dog 0", "dog 60", "dog 250", "dog 310");
        assertThat(states)
                .extracting(Delivery::error)
                .containsExactly(null, "Withheld: monitor is not running.", "Withheld: ingest is behind.", null);
    }
}
