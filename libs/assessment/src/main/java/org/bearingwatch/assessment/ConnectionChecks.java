package org.bearingwatch.assessment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.bearingwatch.model.Range;
import org.bearingwatch.model.bridge.BearingType;
import org.bearingwatch.model.report.Basis;
import org.bearingwatch.model.report.Check;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.report.Verdict;
import org.bearingwatch.model.structure.Connection;
import org.bearingwatch.model.structure.Connection.Bolts;
import org.bearingwatch.model.structure.Connection.Studs;
import org.bearingwatch.model.structure.Connection.Weld;
import org.bearingwatch.model.structure.Contact;
import org.bearingwatch.standards.Grade;
import org.bearingwatch.standards.handbook.Joints;

/** One joint of a bearing, by <i>Lager im Bauwesen</i> §4.2.3. Every check with forces takes factored ones. */
final class ConnectionChecks {
    /** f_u / (√3 · β_w · γ_M) for S 235, recalled from EN 1993-1-8: the book only refers to it. */
    private static final double WELD_STRENGTH_MPA = 360 / (Math.sqrt(3) * 0.8 * 1.25);

    private static final Text MORE_ANCHORS = new Text(
            "Replace lost anchors, or add more.", "Ausgefallene Verankerungen ersetzen oder weitere ergänzen.");
    private static final Text REWELD =
            new Text("Have the weld inspected and rebuilt.", "Schweißnaht prüfen und erneuern lassen.");
    private static final Rule SLIDING = rule(
                    "joint.sliding", "Sliding in the joint", "Gleiten in der Lagerfuge", "(4.30)")
            .by("S ≤ μ_d · N_min + V_a,Rd", "kN")
            .orElse(MORE_ANCHORS);
    private static final Rule BOLT_SHEAR = rule(
                    "bolts.shear", "Bolts in shear", "Schrauben auf Abscheren", "(4.1)–(4.3)")
            .by("(S − μ_d · N_min) / n ≤ α_v · f_ub · A / γ_Mb", "kN")
            .orElse(MORE_ANCHORS);
    private static final Rule BOLT_BEARING = rule(
                    "bolts.bearing", "Bearing of the bolt holes", "Lochleibung", "(4.4), (4.5)")
            .by("S / n ≤ 2.5 · α_b · f_u · d · t / γ_Mb", "kN")
            .orElse(MORE_ANCHORS);
    private static final Rule BOLT_TENSION = rule(
                    "bolts.tension", "Bolts in tension", "Schrauben auf Zug", "(4.6), (4.7)")
            .by("Z / n ≤ 0.9 · f_ub · A_s / γ_Mb", "kN")
            .orElse(MORE_ANCHORS);
    private static final Rule BOLT_BOTH = rule(
                    "bolts.combined", "Bolts in shear and tension", "Schrauben auf Abscheren und Zug", "(4.8)")
            .by("F_v / F_v,Rd + F_t / (1.4 · F_t,Rd) ≤ 1", "")
            .orElse(MORE_ANCHORS);
    private static final Rule STUD_TENSION = rule(
                    "studs.tension", "Tension in the studs", "Zug in den Kopfbolzen", "(4.31)")
            .by("S / n + M · A / W ≤ N_min / n", "kN")
            .orElse("Tie the joint back into the concrete.", "Lagerfuge im Beton rückverankern.");
    private static final Rule WELD_THROAT = rule("weld.throat", "Throat of the weld", "Nahtdicke", "(4.13), (4.14)")
            .under(Basis.NO_FORCES)
            .by("max(5, √t_max − 0.5) ≤ a ≤ 0.7 · t_min", "mm")
            .orElse(REWELD);
    private static final Rule WELD_FORCE = Rule.named(
                    "weld.strength", "Strength of the weld", "Tragfähigkeit der Schweißnaht")
            .from("EN 1993-1-8 §4.5.3.3", Grade.C)
            .under(Basis.FACTORED)
            .by("√(S² + Z²) ≤ a · l · f_vw,d", "kN")
            .orElse(REWELD);
    private static final Rule CONCRETE = rule(
                    "concrete.pressure", "Pressure on the concrete", "Teilflächenpressung", "(4.15)–(4.29)")
            .by("N ≤ f_cd · √(A_L′ · A_B′) ≤ 3.3 · f_cd · A_L′", "kN")
            .orElse(
                    "Restrict traffic to the class that is carried, or enlarge plate and plinth.",
                    "Verkehr auf die getragene Klasse beschränken oder Platte und Sockel vergrößern.");

    private final Loaded loaded;
    private final Connection joint;
    private final int lost;
    private final String subject;

    private static Rule.Builder rule(String id, String en, String de, String equations) {
        return Rule.named(id, en, de).from(Joints.SOURCE + equations, Grade.A).under(Basis.FACTORED);
    }

    private ConnectionChecks(Loaded loaded, Connection joint, int lost) {
        this.loaded = loaded;
        this.joint = joint;
        this.lost = lost;
        this.subject = loaded.bearing().id() + "/" + joint.id();
    }

    /** An inspection does not say which joint lost its anchors, so each is taken to have. */
    static List<Check> of(Facts facts, Loaded loaded) {
        List<Connection> joints = loaded.design().connections();
        if (joints.isEmpty() && loaded.bearing().type() != BearingType.ELASTOMERIC) {
            return List.of(loaded.lacking(SLIDING, loaded.bearing().id(), unknown("")));
        }
        return joints.stream()
                .flatMap(joint ->
                        new ConnectionChecks(loaded, joint, facts.lostAnchors(loaded.bearing())).all().stream())
                .toList();
    }

    private static Missing unknown(String... fields) {
        return Missing.fields(Stream.of(fields)
                .map(field -> "bearings[].design.connections" + (field.isEmpty() ? "" : "[]." + field))
                .toArray(String[]::new));
    }

    private List<Check> all() {
        List<Check> checks = new ArrayList<>(List.of(sliding()));
        if (joint.bolts() != null && left(joint.bolts().count()) > 0) {
            checks.addAll(bolts(joint.bolts()));
        }
        if (joint.studs() != null && left(joint.studs().count()) > 0) {
            checks.add(check(STUD_TENSION, combination -> studTension(requireNonNull(joint.studs()), combination)));
        }
        if (joint.weld() != null) {
            checks.addAll(weld(joint.weld()));
        }
        if (joint.contact() == Contact.CONCRETE) {
            checks.add(concrete());
        }
        return checks;
    }

    private Check check(Rule rule, Function<Combination, Outcome> verification) {
        return loaded.check(rule, subject, any -> true, verification);
    }

    private int left(int count) {
        return Math.max(0, count - lost);
    }

    private Text count(int count) {
        return lost == 0
                ? Text.formula("n = %s", count)
                : Text.of("n = %s − %s lost = %s", "n = %s − %s ausgefallen = %s", count, lost, left(count));
    }

    private static Text kN(double force) {
        return Text.number(force, 1);
    }

    private double friction(Combination combination) {
        return Joints.friction(joint) * Math.max(0, combination.leastVertical().value());
    }

    private static double lifting(Combination combination) {
        return Math.max(0, -combination.leastVertical().value());
    }

    private List<Text> withFriction(Combination combination) {
        List<Text> steps = new ArrayList<>(combination.horizontalWorking());
        steps.add(combination.leastVertical().text());
        steps.add(Text.formula(
                "μ_d · N_min = %s · %s = %s kN",
                Joints.friction(joint),
                kN(Math.max(0, combination.leastVertical().value())),
                kN(friction(combination))));
        return steps;
    }

    /** Bolts, studs and welds do not deform alike, so only the strongest kind counts. */
    private Check sliding() {
        List<Outcome> anchors = new ArrayList<>(List.of(Outcome.of(0, 0, Text.formula("V_a,Rd = 0"))));
        Bolts bolts = joint.bolts();
        if (bolts != null) {
            anchors.add(anchorage(bolts.count(), Joints.boltShear(bolts)));
        }
        if (joint.weld() != null) {
            anchors.add(Outcome.of(0, weldKN(joint.weld()), weldWorking(joint.weld())));
        }
        Studs studs = joint.studs();
        OptionalDouble perStud = studs == null || joint.concreteStrengthMPa() == null
                ? OptionalDouble.empty()
                : Joints.studShear(studs, joint.concreteStrengthMPa());
        perStud.ifPresent(each -> anchors.add(anchorage(requireNonNull(studs).count(), each)));
        Outcome best = anchors.stream()
                .reduce((first, next) -> next.resistance() >= first.resistance() ? next : first)
                .orElseThrow();
        Check check = check(
                SLIDING,
                combination -> new Outcome(
                                combination.horizontal(), friction(combination) + best.resistance(), best.working())
                        .after(withFriction(combination)));
        if (check.verdict() != Verdict.FAIL || studs == null || perStud.isPresent()) {
            return check;
        }
        return SLIDING.lacking(
                subject,
                joint.concreteStrengthMPa() == null
                        ? unknown("concreteStrengthMPa")
                        : Missing.method(
                                "studs within Table 4.5",
                                "friction is not enough, and Table 4.5 holds only for confined studs of 19 mm or more, 5 d apart, in C25/30 or better.",
                                "die Reibung genügt nicht, und Tabelle 4.5 gilt nur für gegen Ausbruch gesicherte Bolzen ab 19 mm, im Abstand 5 d, ab C25/30."));
    }

    private Outcome anchorage(int count, double eachKN) {
        double all = left(count) * eachKN;
        return Outcome.of(
                0, all, count(count), Text.formula("V_a,Rd = %s · %s = %s kN", left(count), kN(eachKN), kN(all)));
    }

    private List<Check> bolts(Bolts bolts) {
        int count = left(bolts.count());
        double shear = Joints.boltShear(bolts);
        double tension = Joints.boltTension(bolts);
        Text shearing = Text.formula(
                "F_v,Rd = %s · %s · %s / 1.25 = %s kN",
                Joints.shearFactor(bolts),
                Joints.boltStrengthMPa(bolts),
                Text.number(Joints.shearAreaMm2(bolts), 0),
                kN(shear));
        Text pulling = Text.formula(
                "F_t,Rd = 0.9 · %s · %s / 1.25 = %s kN",
                Joints.boltStrengthMPa(bolts), Joints.stressAreaMm2(bolts), kN(tension));
        ToDoubleFunction<Combination> sheared =
                combination -> Math.max(0, combination.horizontal() - friction(combination)) / count;
        List<Check> checks = new ArrayList<>();
        checks.add(check(
                BOLT_SHEAR,
                combination -> Outcome.of(sheared.applyAsDouble(combination), shear, count(bolts.count()), shearing)
                        .after(withFriction(combination))));
        checks.add(holes(bolts));
        if (loaded.loading().combinations(Basis.FACTORED).anyMatch(combination -> lifting(combination) > 0)) {
            checks.add(check(
                    BOLT_TENSION,
                    combination -> Outcome.of(
                            lifting(combination) / count,
                            tension,
                            combination.leastVertical().text(),
                            count(bolts.count()),
                            pulling)));
            checks.add(check(BOLT_BOTH, combination -> {
                double across = sheared.applyAsDouble(combination);
                double up = lifting(combination) / count;
                Text sum = Text.formula("%s / %s + %s / (1.4 · %s)", kN(across), kN(shear), kN(up), kN(tension));
                return Outcome.of(across / shear + up / (1.4 * tension), 1, count(bolts.count()), sum)
                        .after(withFriction(combination));
            }));
        }
        return checks;
    }

    /** The book leaves friction out here. */
    private Check holes(Bolts bolts) {
        Double plate = bolts.plateMm();
        Double edge = bolts.edgeMm();
        if (plate == null || edge == null) {
            return loaded.lacking(BOLT_BEARING, subject, unknown(plate == null ? "bolts.plateMm" : "bolts.edgeMm"));
        }
        double resistance = Joints.holeBearing(bolts, plate, edge);
        Text working = Text.formula(
                "F_b,Rd = 2.5 · %s · %s · %s · %s / 1.25 = %s kN",
                Text.number(Joints.bearingFactor(bolts, edge), 3),
                Joints.bearingStrengthMPa(bolts),
                bolts.diameterMm(),
                plate,
                kN(resistance));
        return check(
                BOLT_BEARING,
                combination -> Outcome.of(
                                combination.horizontal() / left(bolts.count()),
                                resistance,
                                count(bolts.count()),
                                working)
                        .after(combination.horizontalWorking()));
    }

    /** The studs are taken to stand in a square grid of m rows, for which A / W = 6 / (n · s · (m + 1)). */
    private Outcome studTension(Studs studs, Combination combination) {
        int count = left(studs.count());
        int rows = (int) Math.sqrt(count);
        double force = combination.horizontal();
        double fromMoment = 6 * force * joint.leverMm() / (count * studs.spacingMm() * (rows + 1));
        Combination.Sum least = combination.leastVertical();
        Text sum = Text.formula(
                "%s / %s + 6 · %s · %s / (%s · %s · %s)",
                kN(force), count, kN(force), joint.leverMm(), count, studs.spacingMm(), rows + 1);
        return Outcome.of(force / count + fromMoment, least.value() / count, least.text(), count(studs.count()), sum)
                .after(combination.horizontalWorking());
    }

    private static double weldKN(Weld weld) {
        return weld.throatMm() * weld.lengthMm() * WELD_STRENGTH_MPA / 1000;
    }

    private static Text weldWorking(Weld weld) {
        return Text.formula(
                "a · l · f_vw,d = %s · %s · %s = %s kN",
                weld.throatMm(), weld.lengthMm(), kN(WELD_STRENGTH_MPA), kN(weldKN(weld)));
    }

    private List<Check> weld(Weld weld) {
        Range throat = Joints.weldThroatMm(weld);
        Text bounds = Text.formula(
                "max(5; √%s − 0.5) = %s ≤ a = %s ≤ 0.7 · %s = %s mm",
                weld.thickerPlateMm(),
                Text.number(throat.min(), 3),
                weld.throatMm(),
                weld.thinnerPlateMm(),
                throat.max());
        Stream<Outcome> both = Stream.of(
                Outcome.of(throat.min(), weld.throatMm(), bounds), Outcome.of(weld.throatMm(), throat.max(), bounds));
        return List.of(
                WELD_THROAT.judge(subject, Outcome.worst(both).orElseThrow()),
                check(
                        WELD_FORCE,
                        combination -> Outcome.of(
                                        Math.hypot(combination.horizontal(), lifting(combination)),
                                        weldKN(weld),
                                        combination.leastVertical().text(),
                                        weldWorking(weld))
                                .after(combination.horizontalWorking())));
    }

    private Check concrete() {
        Connection.Plate plate = joint.plate();
        Connection.Plinth plinth = joint.plinth();
        Double strength = joint.concreteStrengthMPa();
        if (plate == null || plinth == null || strength == null) {
            return loaded.lacking(
                    CONCRETE,
                    subject,
                    unknown(plate == null ? "plate" : plinth == null ? "plinth" : "concreteStrengthMPa"));
        }
        // A small force far from the middle can be worse than a large one near it. One that lifts is the anchors'
        // concern.
        return check(
                CONCRETE,
                combination -> Outcome.worst(Stream.of(combination.greatestVertical(), combination.leastVertical())
                                .filter(force -> force.value() > 0)
                                .map(force -> pressure(combination, force, plate, plinth, strength)))
                        .orElseGet(() ->
                                Outcome.of(0, 0, combination.greatestVertical().text())));
    }

    private Outcome pressure(
            Combination combination,
            Combination.Sum force,
            Connection.Plate plate,
            Connection.Plinth plinth,
            double strength) {
        double along = combination.along().value() * joint.leverMm() / force.value();
        double across = combination.across().value() * joint.leverMm() / force.value();
        Joints.Areas areas = Joints.areas(plate, plinth, along, across);
        double resistance = Joints.concreteResistance(areas, strength);
        return Outcome.of(
                force.value(),
                resistance,
                force.text(),
                combination.along().text(),
                combination.across().text(),
                Text.formula("e = V · %s mm / N: e_x = %s mm, e_y = %s mm", joint.leverMm(), along, across),
                Text.formula(
                        "A_L′ = %s mm², A_B′ = %s mm², f_cd = %s / 1.5 MPa",
                        Text.number(areas.plateMm2(), 0), Text.number(areas.plinthMm2(), 0), strength));
    }
}
