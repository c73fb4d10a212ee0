package org.bearingwatch.assessment;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bearingwatch.model.member.Barrier;
import org.bearingwatch.model.member.Cantilever;
import org.bearingwatch.model.member.CrashTest;
import org.bearingwatch.model.member.CrossGirder;
import org.bearingwatch.model.member.Member;
import org.bearingwatch.model.member.Post;
import org.bearingwatch.model.member.PostBolts;
import org.bearingwatch.model.member.PostProfile;
import org.bearingwatch.model.member.RootForces;
import org.bearingwatch.model.member.SpreadMethod;
import org.bearingwatch.model.report.Table;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.standards.b88.BarrierLoad;
import org.bearingwatch.standards.b88.Classification;
import org.bearingwatch.standards.b88.HandCantilever;
import org.bearingwatch.standards.b88.PostForces;
import org.jspecify.annotations.Nullable;

/** The figures behind the checks of a barrier's impact. */
final class BarrierTables {
    private BarrierTables() {}

    /** Empty for a member without a barrier. */
    static List<Table> of(Member member) {
        Cantilever cantilever = member.cantilever();
        if (cantilever != null) {
            return Stream.concat(
                            Stream.of(loads(member.id(), cantilever.barrier())),
                            HandForces.of(cantilever)
                                    .filter(HandForces::applies)
                                    .map(hand -> methods(member.id(), hand, cantilever.rootForces()))
                                    .stream())
                    .toList();
        }
        CrossGirder girder = member.crossGirder();
        return girder == null ? List.of() : List.of(loads(member.id(), girder.barrier()));
    }

    private static Table loads(String id, Barrier barrier) {
        BarrierImpact impact = new BarrierImpact(barrier);
        BarrierLoad load = impact.load();
        List<List<Text>> rows = new ArrayList<>();
        if (barrier.crashTest() != null) {
            rows.addAll(classification(barrier.crashTest()));
        }
        rows.add(row("Horizontal force H, kN", "Horizontallast H, kN", impact.standard(), load.horizontalKN()));
        rows.add(row("Height of H, m", "Angriffshöhe von H, m", impact.height(), load.heightM()));
        rows.add(row("Vertical force V, kN", "Vertikallast V, kN", impact.vertical(), load.verticalKN()));
        if (barrier.post() != null) {
            rows.addAll(post(barrier.post()));
        }
        List<Text> notes = new ArrayList<>();
        impact.beyondClasses().map(Missing::reason).ifPresent(notes::add);
        notes.add(
                new Text(
                        "Impact on the barrier only. A vehicle on the footway, impact on the kerb, ordinary traffic and buckling are not checked.",
                        "Nur Anprall an die Schutzeinrichtung. Fahrzeuge auf dem Gehweg, Schrammbordstoß, Regelverkehr und Beulen sind nicht nachgewiesen."));
        return new Table(
                Text.of("Impact on the barrier of member %s", "Anprall an die Schutzeinrichtung des Bauteils %s", id),
                BarrierImpact.SOURCE + "§2, §3.6 and §5.2",
                List.of(new Text("Quantity", "Größe"), new Text("From", "Ansatz"), new Text("Value", "Wert")),
                List.copyOf(rows),
                List.copyOf(notes));
    }

    private static List<Text> row(String en, String de, Text working, double value) {
        return List.of(new Text(en, de), working, Text.number(value, 2));
    }

    private static List<List<Text>> classification(CrashTest test) {
        Classification found = Classification.of(test);
        Text vertical = test.totalVerticalKN() > test.blockVerticalKN()
                ? Text.formula(
                        "(%s / 4 + (%s − %s) / 8) / 2 · 4",
                        test.blockVerticalKN(), test.totalVerticalKN(), test.blockVerticalKN())
                : Text.formula("%s / 2", test.blockVerticalKN());
        return List.of(
                row(
                        "Crash test H_H, kN",
                        "Anprallversuch H_H, kN",
                        Text.formula(
                                "%s + %s / 12 · (%s − 4)",
                                test.blockHorizontalKN(), test.totalHorizontalKN(), test.spreadM()),
                        found.horizontalKN()),
                row("Crash test V_H, kN", "Anprallversuch V_H, kN", vertical, found.verticalKN()),
                row(
                        "Factor f_V",
                        "Faktor f_V",
                        Text.formula("max(1; %s / 180)", found.verticalKN()),
                        found.verticalFactor()));
    }

    private static List<List<Text>> post(Post post) {
        PostForces own = PostForces.of(post);
        PostForces local = own.local();
        PostProfile profile = post.profile();
        Text entered = new Text("entered", "eingegeben");
        List<List<Text>> rows = new ArrayList<>(List.of(
                row(
                        "Post's resistance M_k, kNm",
                        "Widerstand des Pfostens M_k, kNm",
                        profile == null
                                ? entered
                                : Text.formula("%s N/mm² · %s cm³", profile.strengthMPa(), profile.plasticModulusCm3()),
                        own.momentKNm()),
                row(
                        "Post's resistance V_k, kN",
                        "Widerstand des Pfostens V_k, kN",
                        profile == null
                                ? entered
                                : Text.formula("%s N/mm² / √3 · %s mm²", profile.strengthMPa(), profile.shearAreaMm2()),
                        own.shearKN()),
                row("Local moment M_d, kNm", "Lokales Moment M_d, kNm", timesLocal(own.momentKNm()), local.momentKNm()),
                row("Local shear V_d, kN", "Lokale Querkraft V_d, kN", timesLocal(own.shearKN()), local.shearKN())));
        PostBolts bolts = post.bolts();
        if (bolts != null) {
            rows.add(row(
                    "Local tension in one bolt, kN",
                    "Lokale Zugkraft je Schraube, kN",
                    Text.formula("%s kNm / %s mm / %s", local.momentKNm(), bolts.leverMm(), bolts.count()),
                    local.boltsKN(bolts) / bolts.count()));
        }
        return rows;
    }

    private static Text timesLocal(double value) {
        return Text.formula("%s · %s", PostForces.LOCAL_FACTOR, value);
    }

    private static Table methods(String id, HandForces hand, @Nullable RootForces entered) {
        HandCantilever cantilever = hand.cantilever();
        Text none = Text.same("–");
        List<List<Text>> rows = new ArrayList<>();
        rows.add(forces(new Text("Permanent loads alone", "Nur ständige Lasten"), none, none, cantilever.permanent()));
        Stream.concat(HandCantilever.PUBLISHED.stream(), Stream.of(SpreadMethod.ENVELOPE))
                .forEach(method -> {
                    HandCantilever.Widths widths = cantilever.widths(method);
                    Text name = HandForces.name(method);
                    rows.add(forces(
                            entered == null && method == hand.method() ? checked(name) : name,
                            Text.number(widths.momentM(), 2),
                            Text.number(widths.shearM(), 2),
                            cantilever.forces(method)));
                });
        if (entered != null) {
            rows.add(forces(checked(new Text("Entered", "Eingegeben")), none, none, entered));
        }
        return new Table(
                Text.of("Forces at the root of cantilever %s", "Schnittgrößen am Anschnitt des Kragarms %s", id),
                BarrierImpact.SOURCE + "§4.2.3, Table 12",
                List.of(
                        new Text("Method", "Verfahren"),
                        Text.same("d_m, m"),
                        Text.same("d_v, m"),
                        Text.same("m, kNm/m"),
                        Text.same("v, kN/m"),
                        Text.same("n, kN/m")),
                List.copyOf(rows),
                hand.notes());
    }

    private static Text checked(Text name) {
        return Text.of("%s (checked)", "%s (nachgewiesen)", name);
    }

    private static List<Text> forces(Text name, Text momentWidth, Text shearWidth, RootForces forces) {
        return List.of(
                name,
                momentWidth,
                shearWidth,
                Text.number(forces.momentKNmPerM(), 1),
                Text.number(forces.shearKNPerM(), 1),
                Text.number(forces.normalKNPerM(), 2));
    }
}
