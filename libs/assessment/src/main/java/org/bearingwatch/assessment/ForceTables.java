package org.bearingwatch.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.report.Check;
import org.bearingwatch.model.report.Table;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.report.Verdict;
import org.bearingwatch.model.structure.Action;
import org.bearingwatch.model.structure.BridgeClass;
import org.bearingwatch.model.structure.Force;
import org.bearingwatch.model.structure.Span;
import org.bearingwatch.model.structure.Structure;
import org.bearingwatch.model.structure.Support;
import org.bearingwatch.standards.din1072.RoadLoads;
import org.jspecify.annotations.Nullable;

/** The forces that the checks draw on, laid out so that they can be followed by hand. */
final class ForceTables {
    private static final Text NONE = new Text("–", "–");

    private ForceTables() {}

    private static Text kN(double force) {
        return Text.number(force, 1);
    }

    private static Text plain(Object value) {
        return Text.of("%s", "%s", value);
    }

    static Text working(Traffic.Placing placing) {
        return Text.of(
                "vehicles centred at %s m: main lane %s (vehicle) + %s (area) + %s (from φ), adjacent vehicle %s, other areas %s: %s kN",
                "Fahrzeugmitte bei %s m: Hauptspur %s (Fahrzeug) + %s (Fläche) + %s (aus φ), Fahrzeug der Nebenspur %s, übrige Flächen %s: %s kN",
                placing.vehicleAtM(),
                kN(placing.mainVehicle()),
                kN(placing.mainLane()),
                kN(placing.impact()),
                kN(placing.adjacentVehicle()),
                kN(placing.others()),
                kN(placing.total()));
    }

    static Table spans(DeckModel deck) {
        Structure structure = deck.structure();
        boolean road = structure.bridgeClass() != BridgeClass.FOOTBRIDGE;
        List<List<Text>> rows = new ArrayList<>();
        for (int index = 0; index < structure.spans().size(); index++) {
            Span span = structure.spans().get(index);
            rows.add(List.of(
                    plain(structure.supports().get(index).axis() + " – "
                            + structure.supports().get(index + 1).axis()),
                    plain(span.lengthM()),
                    plain(span.deadLoadKNPerM()),
                    span.bendingStiffnessMNm2() == null ? NONE : plain(span.bendingStiffnessMNm2()),
                    Text.number(
                            road ? Traffic.impactFactor(structure, index) : RoadLoads.footbridgeLoad(span.lengthM()),
                            3)));
        }
        List<Text> notes = new ArrayList<>();
        RoadLoads.of(structure.bridgeClass())
                .ifPresent(loads -> notes.add(Text.of(
                        "Class %s: vehicles of %s and %s kN, p₁ = %s and p₂ = %s kN/m².",
                        "Brückenklasse %s: Fahrzeuge von %s und %s kN, p₁ = %s und p₂ = %s kN/m².",
                        structure.bridgeClass().label(),
                        loads.main().totalKN(),
                        loads.adjacent() == null ? 0.0 : loads.adjacent().totalKN(),
                        loads.p1(),
                        loads.p2())));
        notes.add(Text.of(
                "Carriageway %s m, footways %s and %s m, depth %s m.",
                "Fahrbahn %s m, Gehwege %s und %s m, Bauhöhe %s m.",
                structure.carriagewayWidthM(),
                structure.leftFootwayM(),
                structure.rightFootwayM(),
                structure.depthM()));
        notes.add(Text.of(
                "Wind with traffic: %s kN/m² on %s m, acting %s m above the bearings. Without: %s kN/m² on %s m, at %s m.",
                "Wind mit Verkehr: %s kN/m² auf %s m, Angriff %s m über den Lagern. Ohne Verkehr: %s kN/m² auf %s m, bei %s m.",
                deck.windPressure(true),
                deck.windFaceM(true),
                deck.windLeverM(true),
                deck.windPressure(false),
                deck.windFaceM(false),
                deck.windLeverM(false)));
        notes.add(Text.of(
                "Top minus bottom: %s to %s K, the design values or what was measured beyond them.",
                "Oben minus unten: %s bis %s K, Normwerte oder darüber hinaus gemessene Werte.",
                deck.gradient().min(),
                deck.gradient().max()));
        return new Table(
                new Text("Beam model", "Balkenmodell"),
                "DIN 1072:1985 §3.1, §3.3, §4.1.3, §4.2",
                List.of(
                        new Text("Span", "Feld"),
                        plain("L, m"),
                        plain("g, kN/m"),
                        plain("EI, MNm²"),
                        plain(road ? "φ" : "p, kN/m²")),
                rows,
                notes);
    }

    static Table supportLines(DeckModel deck, Loadings loadings) {
        BridgeClass bridgeClass = deck.structure().bridgeClass();
        List<List<Text>> rows = new ArrayList<>();
        List<Text> notes = new ArrayList<>();
        for (int index = 0; index <= deck.beam().spans(); index++) {
            Support support = deck.structure().supports().get(index);
            Surface line = Surface.untwisted(deck.beam().influence(index));
            DeckModel.Envelopes traffic = deck.traffic(line);
            Traffic.Placing worst = traffic.pressing().worst(bridgeClass);
            rows.add(List.of(
                    plain(support.axis()),
                    kN(Arrays.stream(deck.deadLoad(line)).sum()),
                    kN(worst.total()),
                    kN(-traffic.lifting().worst(bridgeClass).total()),
                    plain(support.settlementMm())));
            notes.add(Text.of("Axis %s, %s", "Achse %s, %s", support.axis(), working(worst)));
        }
        notes.add(Text.of(
                "Braking over %s m: %s kN, a quarter of the main lane's load, at least a third of the vehicles, at most 900 kN.",
                "Bremslast auf %s m: %s kN, ein Viertel der Hauptspurlast, mindestens ein Drittel der Fahrzeuge, höchstens 900 kN.",
                deck.beam().length(),
                kN(loadings.brakingKN(deck))));
        return new Table(
                new Text(
                        "Reactions of the support lines, unfactored",
                        "Auflagerkräfte der Lagerachsen, Gebrauchslasten"),
                "DIN 1072:1985 §3.3, §4.4",
                List.of(
                        new Text("Axis", "Achse"),
                        plain("G, kN"),
                        plain("Q_max, kN"),
                        plain("Q_min, kN"),
                        new Text("Settlement, mm", "Setzung, mm")),
                rows,
                notes);
    }

    static Table bearing(Bearing bearing, @Nullable DeckModel deck, Loadings loadings) {
        Loading loading = loadings.of(bearing);
        List<List<Text>> rows = Stream.of(Action.values())
                .filter(loading::has)
                .map(action -> List.of(
                        Text.formula("%s [%s]", Names.of(action), Names.symbol(action)),
                        kN(loading.sum(action, force -> force.verticalKN().min())),
                        kN(loading.greatest(action)),
                        kN(loading.sum(action, Force::alongKN)),
                        kN(loading.sum(action, Force::acrossKN))))
                .toList();
        List<Text> notes = new ArrayList<>();
        if (deck == null || Loadings.isEntered(bearing)) {
            notes.add(new Text(
                    "Entered from the engineer's own model.", "Aus dem eigenen Modell des Aufstellers eingegeben."));
        } else {
            notes.add(Text.of(
                    "%s m from the middle of the carriageway. Greatest traffic force, %s",
                    "%s m von Fahrbahnmitte. Größte Kraft aus Verkehr, %s",
                    Facts.design(bearing).offsetM(),
                    working(deck.traffic(bearing)
                            .pressing()
                            .worst(deck.structure().bridgeClass()))));
        }
        Loadings.Resisting own = loadings.resisting().get(bearing.id());
        if (own != null) {
            notes.add(Text.of(
                    "Its own resistance to movement: %s: %s kN",
                    "Eigener Bewegungswiderstand: %s: %s kN", own.working(), kN(own.forceKN())));
        }
        return new Table(
                Text.of("Forces on bearing %s, unfactored", "Kräfte am Lager %s, Gebrauchslasten", bearing.id()),
                "DIN 1072:1985 §3 – §5",
                List.of(
                        new Text("Action", "Einwirkung"),
                        plain("N_min, kN"),
                        plain("N_max, kN"),
                        plain("V_x, kN"),
                        plain("V_y, kN")),
                rows,
                notes);
    }

    static Table classes(Map<BridgeClass, List<Check>> byClass) {
        List<List<Text>> rows = new ArrayList<>();
        byClass.forEach((bridgeClass, checks) -> {
            Optional<Check> worst = Conclusions.governing(checks);
            rows.add(List.of(
                    plain(bridgeClass.label()),
                    worst.map(check -> Text.formula("%s, %s", check.title(), check.subject()))
                            .orElse(NONE),
                    worst.map(Conclusions::utilisation).orElse(NONE),
                    plain(checks.stream()
                            .filter(check -> check.verdict() == Verdict.FAIL)
                            .count())));
        });
        return new Table(
                new Text(
                        "The checks with forces in every bridge class",
                        "Die Nachweise mit Kräften in jeder Brückenklasse"),
                "DIN 1072:1985 §3.3.1",
                List.of(
                        new Text("Class", "Klasse"),
                        new Text("Governing check", "Maßgebender Nachweis"),
                        new Text("Utilisation", "Ausnutzung"),
                        new Text("Failed", "Nicht erfüllt")),
                rows,
                List.of());
    }
}
