package org.bearingwatch.assessment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.bearingwatch.model.member.BeamPlace;
import org.bearingwatch.model.member.Member;
import org.bearingwatch.model.member.MemberAction;
import org.bearingwatch.model.report.Check;
import org.bearingwatch.model.report.ReportVerdict;
import org.bearingwatch.model.report.Table;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.structure.BridgeClass;
import org.bearingwatch.standards.Grade;
import org.bearingwatch.standards.din1072.RoadLoads;

/** Every check of the members, with the tables behind them. */
final class Members {
    private final Facts facts;
    private final Supports supports;
    private final List<Check> checks = new ArrayList<>();
    private final List<Table> tables = new ArrayList<>();
    private final List<List<Text>> classes = new ArrayList<>();

    Members(Facts facts, Supports supports) {
        this.facts = facts;
        this.supports = supports;
        facts.bridge().members().forEach(this::assess);
        if (!classes.isEmpty()) {
            tables.add(0, MemberTables.classes(classes));
        }
    }

    List<Check> checks() {
        return checks;
    }

    List<Table> tables() {
        return tables;
    }

    private void assess(Member member) {
        DeckModel deck = supports.deck();
        BeamPlace place = member.fromBeam();
        List<BeamCut> cuts = deck == null || place == null ? List.of() : BeamCut.at(deck, place);
        BridgeClass ownClass = deck == null ? null : deck.structure().bridgeClass();
        MemberForces forces =
                ownClass == null || cuts.isEmpty() ? notFromBeam(member) : fromBeam(member, cuts, ownClass);
        LoadedMember loaded =
                new LoadedMember(member, new MemberCondition(member, facts.inspections()), forces, ownClass);
        List<Check> found = strength(loaded);
        checks.addAll(found);
        checks.addAll(MemberDamageChecks.of(loaded));
        if (!loaded.condition().losses().isEmpty()) {
            List<Check> asBuilt =
                    strength(new LoadedMember(member, new MemberCondition(member, List.of()), forces, ownClass));
            MemberDamageChecks.beyondMethod(loaded, found, asBuilt).ifPresent(checks::add);
        }
        tables.addAll(BarrierTables.of(member));
        if (forces.missing() == null && forces.any(force -> true)) {
            tables.add(MemberTables.forces(member, forces));
        }
        if (!cuts.isEmpty()
                && ownClass != BridgeClass.FOOTBRIDGE
                && member.forces().stream().noneMatch(force -> force.action() == MemberAction.TRAFFIC)) {
            classes.add(List.of(Text.same(member.id()), highestClass(loaded, cuts)));
        }
    }

    private MemberForces notFromBeam(Member member) {
        String bearing = member.fromBearing();
        MemberForces given = bearing == null
                ? new MemberForces(List.of(List.of()), Grade.A, null)
                : MemberForces.ofBearing(
                        supports.loading(facts.bridge().bearing(bearing).orElseThrow()));
        return given.with(member.forces());
    }

    private static MemberForces fromBeam(Member member, List<BeamCut> cuts, BridgeClass bridgeClass) {
        Grade grade = RoadLoads.gradeOf(bridgeClass);
        return new MemberForces(
                        cuts.stream().map(cut -> cut.forces(bridgeClass)).toList(), grade, null)
                .with(member.forces());
    }

    private Text highestClass(LoadedMember loaded, List<BeamCut> cuts) {
        for (BridgeClass tried : EnumSet.complementOf(EnumSet.of(BridgeClass.FOOTBRIDGE))) {
            MemberForces forces = fromBeam(loaded.member(), cuts, tried);
            ReportVerdict verdict =
                    Conclusions.verdict(strength(new LoadedMember(loaded.member(), loaded.condition(), forces, tried)));
            if (verdict != ReportVerdict.FAIL) {
                return verdict == ReportVerdict.PASS
                        ? Text.same(tried.label())
                        : Text.of("at most %s", "höchstens %s", tried.label());
            }
        }
        return new Text("none", "keine");
    }

    private List<Check> strength(LoadedMember loaded) {
        Member member = loaded.member();
        if (member.steel() != null) {
            return new SteelChecks(loaded, member.steel()).all();
        }
        if (member.joint() != null) {
            return new FastenerChecks(loaded, member.joint()).all();
        }
        if (member.bearingPart() != null) {
            return new BearingPartChecks(loaded, member.bearingPart()).all();
        }
        if (member.sliding() != null) {
            return List.of(BearingPartChecks.sliding(loaded, member.sliding()));
        }
        if (member.rope() != null) {
            return new RopeChecks(loaded, member.rope()).all();
        }
        if (member.cantilever() != null) {
            return new CantileverChecks(loaded, member.cantilever()).all();
        }
        if (member.crossGirder() != null) {
            return new CrossGirderChecks(loaded, member.crossGirder()).all();
        }
        if (member.composite() != null) {
            return new CompositeChecks(loaded, member.composite(), facts).all();
        }
        return new PrestressedChecks(loaded, requireNonNull(member.prestressed())).all();
    }
}
