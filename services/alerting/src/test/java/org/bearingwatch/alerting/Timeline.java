package org.bearingwatch.alerting;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.TopologyTestDriver;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.bearingwatch.alerting.delivery.DeliveryTopology;
import org.bearingwatch.alerting.delivery.Dispatch;
import org.bearingwatch.alerting.delivery.Outcome;
import org.bearingwatch.alerting.life.LifeTopology;
import org.bearingwatch.detection.BridgeMonitor;
import org.bearingwatch.messaging.Topic;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.alert.AlertCommand;
import org.bearingwatch.model.alert.AlertEvent;
import org.bearingwatch.model.alert.Closure;
import org.bearingwatch.model.alert.Maintenance;
import org.bearingwatch.model.bridge.Description;
import org.bearingwatch.model.delivery.Channel;
import org.bearingwatch.model.delivery.Delivery;
import org.bearingwatch.model.delivery.Receiver;
import org.bearingwatch.model.delivery.Routing;
import org.bearingwatch.model.delivery.RoutingChange;
import org.bearingwatch.testkit.Schemas;

/** The real checks and both topologies on a virtual clock, with receivers that only take notes. */
final class Timeline implements AutoCloseable {
    final List<Dispatch> attempts = new ArrayList<>();
    final List<AlertEvent> events = new ArrayList<>();
    final List<Delivery> deliveries = new ArrayList<>();
    final Map<String, Alert> alerts = new LinkedHashMap<>();

    /** By receiver. Others take everything at once. */
    final Map<String, Function<Dispatch, CompletableFuture<Outcome>>> behaviour = new HashMap<>();

    Instant now = Examples.START;

    private final List<Dispatch> unread = new ArrayList<>();
    private final Map<String, BridgeMonitor> monitors = new LinkedHashMap<>();
    private final Path directory;
    private Routing routing = Routing.EMPTY;
    private TopologyTestDriver life;
    private TopologyTestDriver courier;
    private int starts;

    Timeline(Path directory) {
        this.directory = directory;
        start();
        Stream.of("crew", "chief").forEach(id -> set(Examples.receiver(id, Channel.WEBHOOK, "http://127.0.0.1/" + id)));
        route("{'id': 'all', 'steps': [{'receivers': ['crew']}], 'remindEvery': 'PT0S'}");
        register(Examples.bridge("mill", "Mill Bridge", ""));
    }

    private void start() {
        life = driver(LifeTopology.build(() -> Optional.of(routing), new SimpleMeterRegistry()));
        courier = driver(DeliveryTopology.build(() -> Optional.of(routing), this::attempt, new SimpleMeterRegistry()));
    }

    private TopologyTestDriver driver(Topology topology) {
        Properties settings = new Properties();
        settings.put(
                StreamsConfig.STATE_DIR_CONFIG,
                directory.resolve("start" + starts++).toString());
        return new TopologyTestDriver(topology, settings, now);
    }

    /** Only what is in the state stores survives. */
    void restart() {
        TopologyTestDriver oldLife = life;
        TopologyTestDriver oldCourier = courier;
        start();
        copy(oldLife, life);
        copy(oldCourier, courier);
    }

    private static void copy(TopologyTestDriver from, TopologyTestDriver to) {
        for (String name : from.getAllStateStores().keySet()) {
            try (KeyValueIterator<String, byte[]> entries =
                    from.<String, byte[]>getKeyValueStore(name).all()) {
                entries.forEachRemaining(
                        entry -> to.<String, byte[]>getKeyValueStore(name).put(entry.key, entry.value));
            }
        }
        from.close();
    }

    private CompletableFuture<Outcome> attempt(Dispatch dispatch) {
        attempts.add(dispatch);
        CompletableFuture<Outcome> outcome = behaviour
                .getOrDefault(dispatch.receiver().id(), unused -> CompletableFuture.completedFuture(Outcome.DELIVERED))
                .apply(dispatch);
        if (Outcome.DELIVERED.equals(outcome.getNow(null))) {
            unread.add(dispatch);
        }
        return outcome;
    }

    void answer(String receiver, Outcome outcome) {
        behaviour.put(receiver, unused -> CompletableFuture.completedFuture(outcome));
    }

    void set(Receiver receiver) {
        routing = routing.with(RoutingChange.setting(receiver, now, "admin"));
    }

    void route(String json) {
        routing = routing.with(RoutingChange.setting(Examples.route(json), now, "admin"));
    }

    void remove(RoutingChange.Part part, String id) {
        routing = routing.with(RoutingChange.removing(part, id, now, "admin"));
    }

    void register(Description description) {
        monitors.put(description.bridge().id(), new BridgeMonitor(description));
        send(Topics.BRIDGES, description);
    }

    /** Live readings of the mill, a minute apart. The last is a minute old afterwards. */
    void read(String sensor, double... values) {
        for (double value : values) {
            batch("mill", sensor, now, Duration.ZERO, value);
            pass("PT1M");
        }
    }

    /** Readings that arrive at once. */
    void batch(String bridge, String sensor, Instant from, Duration interval, double... values) {
        BridgeMonitor monitor = monitors.get(bridge);
        for (int index = 0; index < values.length; index++) {
            monitor.accept(sensor, from.plus(interval.multipliedBy(index)).toEpochMilli(), values[index]);
        }
        monitor.drainFindings().forEach(finding -> send(Topics.FINDINGS, finding));
        send(Topics.STATUS, monitor.status());
    }

    /** In steps that grow with the span, and never straight past the seconds in which messages gather. */
    void pass(String span) {
        Instant end = now.plus(Duration.parse(span));
        Duration longest = Collections.min(
                List.of(Duration.ofMinutes(5), Duration.parse(span).dividedBy(20)));
        for (Duration step = Duration.ofMillis(50); now.isBefore(end); step = step.multipliedBy(2)) {
            step = Collections.min(List.of(step, longest, Duration.between(now, end)));
            step = Duration.ofMillis(Math.max(1, step.toMillis()));
            now = now.plus(step);
            courier.advanceWallClockTime(step);
            life.advanceWallClockTime(step);
            for (BridgeMonitor monitor : monitors.values()) {
                monitor.checkSilence(now);
                monitor.drainFindings().forEach(finding -> send(Topics.FINDINGS, finding));
            }
            pump();
        }
    }

    <T> void send(Topic<T> topic, T value) {
        pipe(topic == Topics.NOTIFICATIONS ? courier : life, topic, value);
        pump();
    }

    private <T> void pipe(TopologyTestDriver driver, Topic<T> topic, T value) {
        driver.createInputTopic(topic.name(), new StringSerializer(), new ByteArraySerializer())
                .pipeInput(topic.key(value), topic.encode(value), now);
    }

    private void pump() {
        drain(life, Topics.ALERTS, "alert")
                .forEach(alert -> alerts.put(alert.finding().id(), alert));
        events.addAll(drain(life, Topics.ALERT_EVENTS, "alert-event"));
        drain(life, Topics.NOTIFICATIONS, "notification")
                .forEach(notification -> pipe(courier, Topics.NOTIFICATIONS, notification));
        events.addAll(drain(courier, Topics.ALERT_EVENTS, "alert-event"));
        deliveries.addAll(drain(courier, Topics.DELIVERIES, "delivery"));
    }

    private static <T> List<T> drain(TopologyTestDriver driver, Topic<T> topic, String schema) {
        if (!driver.producedTopicNames().contains(topic.name())) {
            return List.of();
        }
        List<byte[]> values = driver.createOutputTopic(
                        topic.name(), new StringDeserializer(), new ByteArrayDeserializer())
                .readValuesToList();
        values.forEach(bytes ->
                assertThat(Schemas.violations(schema, new String(bytes, UTF_8))).isEmpty());
        return values.stream().map(bytes -> topic.decode(bytes).orElseThrow()).toList();
    }

    Alert alert(String subject) {
        return alerts.values().stream()
                .filter(alert -> alert.finding().subject().equals(subject))
                .reduce((older, newer) -> newer)
                .orElseThrow();
    }

    void command(AlertCommand.Action action, String subject) {
        command(action, alert(subject), null);
    }

    /** About the alert as the sender saw it. */
    void command(AlertCommand.Action action, Alert seen, AlertCommand.Assignee assignee) {
        AlertCommand command = new AlertCommand(
                UUID.randomUUID().toString(),
                action,
                seen.finding().bridge(),
                seen.finding().id(),
                seen.round(),
                now,
                "crew-1",
                "A note",
                assignee,
                action == AlertCommand.Action.CLOSE ? Closure.Cause.ACCEPTED : null);
        assertThat(Schemas.violations("alert-command", new String(Topics.ALERT_COMMANDS.encode(command), UTF_8)))
                .isEmpty();
        send(Topics.ALERT_COMMANDS, command);
        assertThat(events)
                .filteredOn(event -> command.id().equals(event.command()))
                .hasSize(1);
    }

    Maintenance maintain(String bearing, Instant from, String span) {
        Maintenance window = new Maintenance(
                "w" + from, "mill", bearing, from, from.plus(Duration.parse(span)), "Jacking", now, "crew-1", null);
        send(Topics.MAINTENANCE, window);
        return window;
    }

    /** The messages delivered since the last call, each as {@code receiver: reason severity subject, ...}. */
    List<String> messages() {
        List<String> lines = unread.stream()
                .map(dispatch -> dispatch.receiver().id() + ": "
                        + dispatch.notification().items().stream()
                                .map(item -> item.reason().label() + " "
                                        + item.severity().label() + " "
                                        + item.alert().finding().subject())
                                .collect(Collectors.joining(", ")))
                .toList();
        unread.clear();
        return lines;
    }

    List<String> trail() {
        return events.stream().map(event -> event.type().label()).toList();
    }

    @Override
    public void close() {
        life.close();
        courier.close();
    }
}
