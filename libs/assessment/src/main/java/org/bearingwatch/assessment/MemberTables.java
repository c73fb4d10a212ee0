package org.bearingwatch.assessment;

import java.util.Comparator;
import java.util.List;
import org.bearingwatch.model.member.BeamPlace;
import org.bearingwatch.model.member.Member;
import org.bearingwatch.model.member.SectionForce;
import org.bearingwatch.model.report.Table;
import org.bearingwatch.model.report.Text;

/** The figures that the members' checks draw on. */
final class MemberTables {
    private MemberTables() {}

    static Table forces(Member member, MemberForces forces) {
        List<List<Text>> rows = forces.sides().stream()
                .flatMap(List::stream)
                .distinct()
                .sorted(Comparator.comparing(SectionForce::action))
                .map(force -> List.of(
                        Text.formula(
                                "%s [%s]", MemberActions.name(force.action()), MemberActions.symbol(force.action())),
                        Text.number(force.normalKN(), 1),
                        Text.number(force.momentKNm(), 1),
                        Text.number(force.shearKN(), 1)))
                .toList();
        Text where = member.position() == null ? Text.NONE : Text.same(", " + member.position());
        return new Table(
                Text.of("Forces on member %s%s", "Schnittgrößen des Bauteils %s%s", member.id(), where),
                "DIN 1072:1985 §2",
                List.of(new Text("Action", "Einwirkung"), Text.same("N, kN"), Text.same("M, kNm"), Text.same("Q, kN")),
                rows,
                List.of(
                        origin(member),
                        new Text(
                                "Unfactored; positive in tension and in sagging. Rows of one action are alternatives.",
                                "Ohne Beiwerte; positiv bei Zug und bei Zug unten. Zeilen derselben Einwirkung schließen einander aus.")));
    }

    private static Text origin(Member member) {
        BeamPlace place = member.fromBeam();
        if (place != null) {
            return Text.of(
                    "From the beam at %s m, unless entered. The worst moment and the worst shear are taken to come together.",
                    "Aus dem Balken bei %s m, soweit nicht eingegeben. Größtes Moment und größte Querkraft gelten als gleichzeitig.",
                    place.atM());
        }
        return member.fromBearing() == null
                ? new Text("As entered.", "Wie eingegeben.")
                : Text.of(
                        "From bearing %s, unless entered.",
                        "Aus Lager %s, soweit nicht eingegeben.", member.fromBearing());
    }

    static Table classes(List<List<Text>> rows) {
        return new Table(
                new Text("Highest class that each member carries", "Höchste Brückenklasse je Bauteil"),
                "DIN 1072:1985 §3.3",
                List.of(new Text("Member", "Bauteil"), new Text("Class", "Klasse")),
                List.copyOf(rows),
                List.of(
                        new Text(
                                "With the measured losses, for members whose traffic comes from the beam. Cracks and ratings are not in it.",
                                "Mit den gemessenen Verlusten, für Bauteile mit Verkehr aus dem Balken. Risse und Schadensnoten gehen nicht ein.")));
    }
}
