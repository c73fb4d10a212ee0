package org.bearingwatch.assessment;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.bearingwatch.model.member.Barrier;
import org.bearingwatch.model.member.CrashTest;
import org.bearingwatch.model.report.Basis;
import org.bearingwatch.model.report.Check;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.report.Verdict;
import org.bearingwatch.model.structure.BridgeClass;
import org.bearingwatch.standards.Grade;
import org.bearingwatch.standards.b88.BarrierLoad;
import org.bearingwatch.standards.b88.Classification;
import org.bearingwatch.standards.din1072.RoadLoads;

/** A barrier's loads with their working, and what the checks under them share. */
record BarrierImpact(Barrier barrier) {
    static final String SOURCE = "BASt B 88 ";

    static final Text STRENGTHEN = new Text(
            "The edge does not carry an impact on this barrier. Keep heavy traffic away from it; refine the analysis, strengthen it, or fit a barrier with lower forces.",
            "Der Rand trägt einen Anprall an diese Schutzeinrichtung nicht. Schwerverkehr vom Rand fernhalten; genauer nachrechnen, verstärken oder eine Schutzeinrichtung mit geringeren Kräften einbauen.");

    static final Text ENTERED = new Text(
            "The forces are entered, and include the permanent loads",
            "Die Schnittgrößen sind eingegeben und enthalten die ständigen Lasten");

    static Rule rule(String id, String en, String de, String clause, String formula, String unit) {
        return Rule.named(id, en, de)
                .from(SOURCE + clause, Grade.A)
                .under(Basis.FACTORED)
                .by(formula, unit)
                .orElse(STRENGTHEN);
    }

    /** Under forces that may be too low, a failure still counts, but a pass does not. */
    static Check judge(LoadedMember loaded, Rule rule, Outcome outcome, Optional<Missing> tooLow) {
        Check check = loaded.judge(rule, outcome);
        return check.verdict() == Verdict.PASS
                ? tooLow.map(why -> loaded.lacking(rule, why)).orElse(check)
                : check;
    }

    BarrierLoad load() {
        return BarrierLoad.of(barrier);
    }

    Optional<Missing> beyondClasses() {
        CrashTest test = barrier.crashTest();
        return test == null || Classification.of(test).loadClass().isPresent()
                ? Optional.empty()
                : Optional.of(
                        Missing.method(
                                "members[].*.barrier.crashTest",
                                "The crash test gives more than the 600 kN of class D, so the standard has no load for this barrier.",
                                "Der Anprallversuch ergibt mehr als die 600 kN der Klasse D; die Norm nennt für diese Schutzeinrichtung keine Last."));
    }

    /** Of a lorry's rear wheel in DIN 1072, the report gives no figure. */
    Grade grade() {
        BridgeClass bridgeClass = barrier.bridgeClass();
        return bridgeClass == null ? Grade.B : RoadLoads.gradeOf(bridgeClass);
    }

    Text standard() {
        return switch (barrier.loads()) {
            case DIN_1072 ->
                Text.of(
                        "DIN 1072:1985, bridge class %s%s",
                        "DIN 1072:1985, Brückenklasse %s%s",
                        requireNonNull(barrier.bridgeClass()).label(),
                        barrier.behindGuardRail()
                                ? new Text(", halved behind a guard rail", ", halbiert hinter einer Schutzplanke")
                                : Text.NONE);
            case DIN_FB_2003 -> Text.same("DIN-FB 101:2003");
            case DIN_FB_2009 -> withClass("DIN-FB 101:2009");
            case EN_1991_2 -> withClass("EN 1991-2:2003");
        };
    }

    private Text withClass(String standard) {
        return Text.of(
                "%s, class %s",
                "%s, Klasse %s", standard, BarrierLoad.loadClass(barrier).label());
    }

    Text height() {
        String pattern =
                switch (barrier.loads()) {
                    case DIN_1072 -> "min(%s − 0.05; 1.2)";
                    case DIN_FB_2003, EN_1991_2 -> "min(%s − 0.1; 1)";
                    case DIN_FB_2009 -> "max(%s − 0.1; 1)";
                };
        return Text.formula(pattern, Text.number(barrier.heightM(), 3));
    }

    Text vertical() {
        Text axle = Text.formula("%s · %s", BarrierLoad.axleFactor(barrier), BarrierLoad.AXLE_KN);
        return switch (barrier.loads()) {
            case DIN_1072 -> new Text("entered", "eingegeben");
            case DIN_FB_2003 -> Text.formula("0.5 · %s", axle);
            case DIN_FB_2009 ->
                Text.formula("%s · 0.75 · %s", Text.number(BarrierLoad.verticalFactor(barrier), 3), axle);
            case EN_1991_2 -> Text.formula("0.75 · %s", axle);
        };
    }

    Text summary() {
        BarrierLoad load = load();
        return Text.of(
                "%s: H = %s kN at a height of %s m, V = %s kN",
                "%s: H = %s kN in %s m Höhe, V = %s kN",
                standard(),
                load.horizontalKN(),
                load.heightM(),
                load.verticalKN());
    }
}
