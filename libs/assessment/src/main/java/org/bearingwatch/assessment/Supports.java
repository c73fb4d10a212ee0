package org.bearingwatch.assessment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.bridge.BearingType;
import org.bearingwatch.model.report.Basis;
import org.bearingwatch.model.report.Check;
import org.bearingwatch.model.report.Table;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.report.Verdict;
import org.bearingwatch.model.structure.BridgeClass;
import org.bearingwatch.model.structure.Structure;
import org.bearingwatch.model.structure.Support;
import org.bearingwatch.standards.Grade;
import org.bearingwatch.standards.din1072.RoadLoads;
import org.jspecify.annotations.Nullable;

/** Every check that needs forces, for the bridge's own class and for the others. */
final class Supports {
    private static final Rule DESIGN_TRAFFIC = Rule.named(
                    "support.traffic",
                    "Traffic reaction against the original design",
                    "Auflagerkraft aus Verkehr gegen die Ursprungsstatik")
            .from("DIN 1072:1985 §3.3", Grade.A)
            .under(Basis.SERVICE)
            .by("φ · (Q_HS + q_HS) + Q_NS + q ≤ Q_design", "kN")
            .orElse(
                    "Reassess the pier and its foundation, or restrict traffic.",
                    "Unterbau und Gründung nachrechnen oder den Verkehr beschränken.");

    private final Facts facts;
    private final @Nullable DeckModel deck;
    private final BridgeClass ownClass;
    private final Loadings loadings;
    private final List<Check> checks;
    private final Map<BridgeClass, List<Check>> byClass = new EnumMap<>(BridgeClass.class);

    Supports(Facts facts) {
        Structure structure = facts.bridge().structure();
        this.facts = facts;
        this.deck = structure == null ? null : new DeckModel(facts, structure);
        // Without a structure nothing depends on the class.
        this.ownClass = structure == null ? BridgeClass.FOOTBRIDGE : structure.bridgeClass();
        this.loadings = new Loadings(facts, deck, ownClass);
        this.checks = checks(loadings, ownClass);
        if (ownClass != BridgeClass.FOOTBRIDGE && facts.supporting().stream().noneMatch(Loadings::isEntered)) {
            for (BridgeClass other : EnumSet.complementOf(EnumSet.of(BridgeClass.FOOTBRIDGE))) {
                List<Check> found = other == ownClass ? checks : checks(new Loadings(facts, deck, other), other);
                byClass.put(
                        other,
                        found.stream()
                                .filter(check -> check.basis() != Basis.NO_FORCES)
                                .toList());
            }
        }
    }

    private List<Check> checks(Loadings forces, BridgeClass bridgeClass) {
        List<Check> all = new ArrayList<>();
        List<Restraint> restraints = Restraint.all(facts);
        for (Bearing bearing : facts.supporting()) {
            Loaded loaded = new Loaded(bearing, forces.of(bearing));
            all.addAll(new ForceChecks(loaded).all());
            if (bearing.type() == BearingType.FIXED && !restraints.isEmpty()) {
                all.add(new ForceChecks(loaded).restraint(restraints));
            }
            all.addAll(new PadChecks(facts, loaded).all());
            all.addAll(ConnectionChecks.of(facts, loaded));
        }
        if (facts.supporting().stream().noneMatch(bearing -> bearing.type() == BearingType.FIXED)) {
            restraints.forEach(restraint -> all.add(ForceChecks.restraintWithoutFixedBearing(restraint)));
        }
        for (int support = 0; deck != null && support <= deck.beam().spans(); support++) {
            designTraffic(deck, support, bridgeClass).ifPresent(all::add);
        }
        return all;
    }

    private static Optional<Check> designTraffic(DeckModel model, int index, BridgeClass bridgeClass) {
        Support support = model.structure().supports().get(index);
        return Optional.ofNullable(support.designTrafficKN()).map(designed -> {
            Traffic.Placing worst = model.traffic(Surface.untwisted(model.beam().influence(index)))
                    .pressing()
                    .worst(bridgeClass);
            Grade grade = RoadLoads.gradeOf(bridgeClass);
            return DESIGN_TRAFFIC
                    .noBetterThan(grade)
                    .judge(support.axis(), Outcome.of(worst.total(), designed, ForceTables.working(worst)));
        });
    }

    @Nullable
    DeckModel deck() {
        return deck;
    }

    Loading loading(Bearing bearing) {
        return loadings.of(bearing);
    }

    List<Check> checks() {
        return checks;
    }

    /** The first class, from the top, in which nothing fails. */
    private Optional<BridgeClass> firstWithoutFailure() {
        return byClass.entrySet().stream()
                .filter(entry -> entry.getValue().stream().noneMatch(check -> check.verdict() == Verdict.FAIL))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private long unassessed(BridgeClass bridgeClass) {
        return requireNonNull(byClass.get(bridgeClass)).stream()
                .filter(check -> check.verdict() == Verdict.NOT_ASSESSED)
                .count();
    }

    Optional<BridgeClass> highestClass() {
        return firstWithoutFailure().filter(found -> unassessed(found) == 0);
    }

    Text highestClassInWords() {
        if (byClass.isEmpty()) {
            return deck != null && ownClass == BridgeClass.FOOTBRIDGE
                    ? new Text(
                            "A footbridge has no bridge class.", "Eine Geh- und Radwegbrücke hat keine Brückenklasse.")
                    : new Text(
                            "Not known: it needs a structure in the bridge file, and no entered forces.",
                            "Unbekannt: dafür muss die Brückendatei ein Tragwerk und keine eingegebenen Kräfte enthalten.");
        }
        return firstWithoutFailure()
                .map(found -> unassessed(found) == 0
                        ? Text.of(
                                "The supports carry class %s. This says nothing of the deck and the piers.",
                                "Die Lager tragen Brückenklasse %s. Für Überbau und Unterbauten gilt diese Aussage nicht.",
                                found.label())
                        : Text.of(
                                "Not known, but at most class %s. Checks with forces that are not assessed: %s.",
                                "Unbekannt, aber höchstens Brückenklasse %s. Nicht geführte Nachweise mit Kräften: %s.",
                                found.label(),
                                unassessed(found)))
                .orElseGet(() -> new Text(
                        "The supports carry no bridge class: a check fails even in class 3/3.",
                        "Die Lager tragen keine Brückenklasse: selbst in Klasse 3/3 ist ein Nachweis nicht erfüllt."));
    }

    List<Table> tables() {
        List<Table> tables = new ArrayList<>();
        if (deck != null) {
            tables.add(ForceTables.spans(deck));
            tables.add(ForceTables.supportLines(deck, loadings));
        }
        facts.supporting().stream()
                .filter(bearing -> deck != null || Loadings.isEntered(bearing))
                .forEach(bearing -> tables.add(ForceTables.bearing(bearing, deck, loadings)));
        if (!byClass.isEmpty()) {
            tables.add(ForceTables.classes(byClass));
        }
        return tables;
    }
}
