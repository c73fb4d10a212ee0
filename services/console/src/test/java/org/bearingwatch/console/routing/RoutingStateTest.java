package org.bearingwatch.console.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bearingwatch.console.Examples;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.delivery.Delivery;
import org.bearingwatch.model.delivery.Notification;
import org.bearingwatch.model.delivery.Route;
import org.bearingwatch.model.delivery.Routing;
import org.junit.jupiter.api.Test;

class RoutingStateTest {
    private final ReceiverLog log = new ReceiverLog();

    @Test
    void aLongQueueNeitherGrowsTheLogNorHidesTheFailure() {
        log.add(delivery("head", Delivery.State.RETRYING));
        IntStream.range(0, 1_000).forEach(n -> log.add(delivery("queued" + n, Delivery.State.WAITING)));

        assertThat(log.all()).hasSize(200);
        assertThat(log.failure(any -> true)).map(Delivery::key).contains("head");
    }

    @Test
    void aMessageThatWasGivenUpCountsUntilAnotherGetsThrough() {
        log.add(delivery("lost", Delivery.State.ABANDONED));
        log.add(delivery("next", Delivery.State.WAITING));
        assertThat(log.failure(any -> true)).isPresent();

        log.add(delivery("next", Delivery.State.DELIVERED));
        assertThat(log.failure(any -> true)).isEmpty();
    }

    @Test
    void gapsAreWhatNoActiveRouteTakes() throws IOException {
        Routing routing = new Routing(
                Map.of(),
                Map.of(
                        "a", route("{'id': 'a', 'tags': ['NORTH']}"),
                        "b", route("{'id': 'b', 'bridges': ['partly'], 'minSeverity': 'critical'}"),
                        "c", route("{'id': 'c', 'paused': true}")));
        List<Bridge> bridges = Stream.of(
                        Examples.file("covered") + "tags: [north]", Examples.file("partly"), Examples.file("bare"))
                .map(Examples::parse)
                .toList();

        assertThat(Gap.in(routing, bridges))
                .extracting(gap -> gap.bridge().id(), gap -> gap.what().en())
                .containsExactly(tuple("bare", "Warnings and critical alerts: all"), tuple("partly", "Warnings: all"));
    }

    private static Route route(String json) throws IOException {
        return Json.mapper().readValue(json.replace('\'', '"'), Route.class);
    }

    private static Delivery delivery(String key, Delivery.State state) {
        return new Delivery(
                key, "r", Notification.Purpose.ALERTS, List.of(), List.of(), state, Instant.EPOCH, 1, null, null, null);
    }
}
