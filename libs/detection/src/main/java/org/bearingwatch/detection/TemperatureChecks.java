package org.bearingwatch.detection;

import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.bearingwatch.detection.Threshold.Level;
import org.bearingwatch.detection.Threshold.Side;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.bridge.Measures;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.standards.Limit;
import org.bearingwatch.standards.limits.TemperatureLimits;

/** {@code temperature.range}, {@code temperature.gradient} and {@code temperature.uneven}. */
final class TemperatureChecks {
    private static final double MARGIN_K = 1;
    private static final Text DIFFERENCE_ADVICE = new Text(
            "No visit is needed: real decks pass this on sunny days. If it"
                    + " recurs, the engineer should allow for the measured difference. Check that no sensor is in direct sun.",
            "Kein Ortstermin nötig: An sonnigen Tagen kommt das vor. Wiederholt es sich, sollte die Nachrechnung den gemessenen"
                    + " Unterschied ansetzen. Prüfen, ob ein Sensor in der Sonne liegt.");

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
                        Text.of(
                                "The deck reached %s °C (%s), %s the %s °C %s.",
                                "Der Überbau erreichte %s °C (%s), %s den %s °C%s.",
                                Text.signed(value),
                                source,
                                side.beyond(),
                                Text.signed(side.of(level.limit().range())),
                                level.severity() == Severity.CRITICAL
                                        ? new Text(
                                                "for which its bearings were sized",
                                                ", für die seine Lager bemessen sind")
                                        : new Text("of its service range", " seines Gebrauchsbereichs")),
                        new Text(
                                "Check the travel that is left at the bearings and joints farthest from the fixed point."
                                        + " Compare the sensor with a hand thermometer.",
                                "Restlichen Verschiebeweg an den Lagern und Übergängen prüfen, die am weitesten vom Festpunkt liegen."
                                        + " Sensor mit einem Handthermometer vergleichen.")));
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
                        Text.of(
                                "The %s was %s K warmer than the %s. The design allows for %s K.",
                                "%s war %s K wärmer als %s. Bemessen ist für %s K.",
                                name(side == Side.MAX ? first : second),
                                Math.abs(value),
                                name(side == Side.MAX ? second : first),
                                Math.abs(side.of(limit.range()))),
                        DIFFERENCE_ADVICE));
        wiring.pair("difference", first, second, (a, b) -> a - b, thresholds);
    }

    private static Text name(Channel channel) {
        Text part =
                switch (channel.sensor().measures()) {
                    case TOP_TEMPERATURE -> new Text("top", "Oberseite");
                    case BOTTOM_TEMPERATURE -> new Text("bottom", "Unterseite");
                    case MEMBER_TEMPERATURE -> new Text("member", "Bauteil");
                    default -> new Text("deck", "Überbau");
                };
        return part.then(Text.same(" (" + channel.sensor().id() + ")"));
    }

    private AlertKey key(AlertKind kind, String aspect) {
        return new AlertKey(kind, wiring.bridge().id(), aspect);
    }
}
