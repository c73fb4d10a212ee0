package org.bearingwatch.detection;

import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.bearingwatch.detection.Threshold.Level;
import org.bearingwatch.detection.Threshold.Side;
import org.bearingwatch.model.Numbers;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.bridge.Measures;
import org.bearingwatch.model.bridge.Sensor;
import org.bearingwatch.standards.Limit;
import org.bearingwatch.standards.limits.TemperatureLimits;

/** {@code temperature.range}, {@code temperature.gradient} and {@code temperature.uneven}. */
final class TemperatureChecks {
    private static final double MARGIN_K = 1;
    private static final String DIFFERENCE_ADVICE = "No visit is needed: real decks pass this on sunny days. If it"
            + " recurs, the engineer should allow for the measured difference. Check that no sensor is in direct sun.";

    private final Wiring wiring;
    private final TemperatureLimits limits;

    private TemperatureChecks(Wiring wiring) {
        this.wiring = wiring;
        this.limits = wiring.limits().temperature();
    }

    static void install(Wiring wiring) {
        new TemperatureChecks(wiring).listen();
    }

    private void listen() {
        List<Channel> deck = wiring.measuring(Measures.DECK_TEMPERATURE);
        List<Channel> top = wiring.measuring(Measures.TOP_TEMPERATURE);
        List<Channel> bottom = wiring.measuring(Measures.BOTTOM_TEMPERATURE);
        List<Channel> members = wiring.measuring(Measures.MEMBER_TEMPERATURE);

        deck.forEach(channel -> range(channel.sensor().id()).forEach(channel::listen));
        eachPair(top, bottom, this::gradient);
        if (deck.isEmpty()) {
            // The range holds for the mean temperature: one face alone passes it on any sunny day.
            eachPair(
                    top,
                    bottom,
                    (a, b) -> wiring.pair("mean", a, b, (x, y) -> (x + y) / 2, range(Wiring.source(a, b))));
        }
        for (int index = 0; index < members.size(); index++) {
            eachPair(List.of(members.get(index)), members.subList(index + 1, members.size()), this::betweenMembers);
        }
        eachPair(members, deck, this::betweenMembers);
        eachPair(members, top, this::betweenEdges);
        eachPair(members, bottom, this::betweenEdges);
    }

    private static void eachPair(List<Channel> firsts, List<Channel> seconds, BiConsumer<Channel, Channel> check) {
        for (Channel first : firsts) {
            seconds.stream()
                    .filter(second -> Objects.equals(
                            first.sensor().section(), second.sensor().section()))
                    .forEach(second -> check.accept(first, second));
        }
    }

    private List<Threshold> range(String source) {
        List<Level> levels = List.of(
                Level.beyond(Severity.CRITICAL, limits.sizing()), Level.beyond(Severity.WARNING, limits.service()));
        return wiring.thresholds(
                key(AlertKind.TEMPERATURE_RANGE, "deck"),
                source,
                levels,
                MARGIN_K,
                (side, level, value) -> new Breach.Wording(
                        level.limit().citation(),
                        "°C",
                        "The deck reached %s °C (%s), %s the %s °C %s."
                                .formatted(
                                        Numbers.signed(value),
                                        source,
                                        side == Side.MIN ? "below" : "above",
                                        Numbers.signed(side.of(level.limit().range())),
                                        level.severity() == Severity.CRITICAL
                                                ? "for which its bearings were sized"
                                                : "of its service range"),
                        "Check the travel that is left at the bearings and joints farthest from the fixed point."
                                + " Compare the sensor with a hand thermometer."));
    }

    private void gradient(Channel top, Channel bottom) {
        difference(key(AlertKind.TEMPERATURE_GRADIENT, "gradient"), top, bottom, limits.gradient());
    }

    private void betweenMembers(Channel first, Channel second) {
        Limit limit = hasSteel(first, second) ? limits.steelMemberDifference() : limits.memberDifference();
        difference(key(AlertKind.TEMPERATURE_UNEVEN, "members"), first, second, limit);
    }

    private void betweenEdges(Channel first, Channel second) {
        Limit limit = hasSteel(first, second) ? limits.steelEdgeDifference() : limits.edgeDifference();
        if (limit != null) {
            difference(key(AlertKind.TEMPERATURE_UNEVEN, "edges"), first, second, limit);
        }
    }

    private static boolean hasSteel(Channel first, Channel second) {
        return first.sensor().exposedSteel() || second.sensor().exposedSteel();
    }

    private void difference(AlertKey key, Channel first, Channel second, Limit limit) {
        List<Threshold> thresholds = wiring.thresholds(
                key,
                Wiring.source(first, second),
                List.of(Level.beyond(Severity.ADVISORY, limit)),
                MARGIN_K,
                (side, level, value) -> new Breach.Wording(
                        limit.citation(),
                        "K",
                        "%s was %s K warmer than %s. The design allows for %s K."
                                .formatted(
                                        name(side == Side.MAX ? first : second),
                                        Numbers.plain(Math.abs(value)),
                                        name(side == Side.MAX ? second : first).replace("The ", "the "),
                                        Numbers.plain(Math.abs(side.of(limit.range())))),
                        DIFFERENCE_ADVICE));
        wiring.pair("difference", first, second, (a, b) -> a - b, thresholds);
    }

    private static String name(Channel channel) {
        Sensor sensor = channel.sensor();
        return "The %s (%s)".formatted(sensor.measures().label().replace("-temperature", ""), sensor.id());
    }

    private AlertKey key(AlertKind kind, String aspect) {
        return new AlertKey(kind, wiring.bridge().id(), aspect);
    }
}
