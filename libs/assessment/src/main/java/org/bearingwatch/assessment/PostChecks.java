package org.bearingwatch.assessment;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bearingwatch.model.inspection.MemberInspection;
import org.bearingwatch.model.member.Barrier;
import org.bearingwatch.model.member.Cantilever;
import org.bearingwatch.model.member.CapAnchorage;
import org.bearingwatch.model.member.CrossGirder;
import org.bearingwatch.model.member.LocalStress;
import org.bearingwatch.model.member.PadWeld;
import org.bearingwatch.model.member.Post;
import org.bearingwatch.model.member.PostBolts;
import org.bearingwatch.model.member.SteelGrade;
import org.bearingwatch.model.report.Basis;
import org.bearingwatch.model.report.Check;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.standards.b88.PostForces;

/** The local checks of BASt B 88: what holds a post must outlast it. */
final class PostChecks {
    private static final Rule CAP = BarrierImpact.rule(
                    "cantilever.cap-anchorage",
                    "Cap anchorage",
                    "Kappenanschlussbewehrung",
                    "§4.4 and §6.1.3",
                    "a_s,req = Z / (f_yk · a) ≤ a_s",
                    "cm²/m")
            .orElse(
                    new Text(
                            "An impact can tear off the cap. Keep heavy traffic away from the edge, and have the cap anchored.",
                            "Ein Anprall kann die Kappe abreißen. Schwerverkehr vom Rand fernhalten und die Kappe nachträglich verankern lassen."));
    private static final Rule BOLTS = BarrierImpact.rule(
                    "barrier.bolts",
                    "Bolts of a post",
                    "Verankerung des Pfostens",
                    "§5.2, Table 18",
                    "N = M_k / (z · n) ≤ N_u",
                    "kN")
            .under(Basis.ULTIMATE)
            .orElse(
                    new Text(
                            "The bolts would fail before the post, so the barrier would not act as it was tested. Have them replaced.",
                            "Die Schrauben versagen vor dem Pfosten; die Schutzeinrichtung wirkt nicht wie geprüft. Schrauben ersetzen lassen."));
    private static final Rule PLATES = BarrierImpact.rule(
            "cross-girder.local-stress",
            "Plates under the posts",
            "Bleche unter den Pfosten",
            "§5.3 and §6.3.3",
            "σ_v ≤ f_y",
            "N/mm²");
    private static final Rule WELD = BarrierImpact.rule(
            "cross-girder.pad-weld",
            "Weld of a post's pad",
            "Schweißnaht des Schonblechs",
            "§6.3.3",
            "F / (l_e · a) ≤ f_u / (√3 · β_w · γ_Mw)",
            "N/mm²");

    private static final double GAMMA_WELD = 1.15;

    private PostChecks() {}

    static Check capAnchorage(LoadedMember loaded, Cantilever slab) {
        CapAnchorage anchorage = slab.capAnchorage();
        if (anchorage == null) {
            return loaded.lacking(CAP, Missing.fields("members[].cantilever.capAnchorage"));
        }
        Post post = requireNonNull(slab.barrier().post());
        PostForces own = PostForces.of(post);
        PostForces local = own.local();
        double yieldMPa = requireNonNullElse(anchorage.reinforcement(), slab.reinforcement())
                .yieldMPa();
        double moment = local.capMomentKNm(anchorage);
        double tension = local.capTensionKN(anchorage);
        double needed = 10 * tension / (yieldMPa * post.spacingM());
        BarsLeft bars = new BarsLeft(anchorage.bars(), loaded.condition().left(MemberInspection::anchorLossPercent));
        return loaded.judge(
                bars.naming(CAP, needed),
                bars.against(needed)
                        .after(List.of(
                                Text.formula(
                                        "M_d = 1.25 · %s = %s kNm; V_d = 1.25 · %s = %s kN",
                                        own.momentKNm(), local.momentKNm(), own.shearKN(), local.shearKN()),
                                Text.formula("M_d,2 = M_d + V_d · %s mm = %s kNm", anchorage.offsetMm(), moment),
                                Text.formula("Z = M_d,2 / %s mm + V_d = %s kN", anchorage.leverMm(), tension),
                                Text.formula(
                                        "a_s,req = %s kN / (%s N/mm² · %s m) = %s cm²/m",
                                        tension, yieldMPa, post.spacingM(), needed))));
    }

    static Optional<Check> bolts(LoadedMember loaded, Barrier barrier) {
        Post post = barrier.post();
        PostBolts bolts = post == null ? null : post.bolts();
        if (post == null || bolts == null) {
            return Optional.empty();
        }
        PostForces own = PostForces.of(post);
        int left = Math.max(0, bolts.count() - loaded.condition().count(MemberInspection::lostFasteners));
        double each = own.boltsKN(bolts) / left;
        return Optional.of(loaded.judge(
                BOLTS,
                Outcome.of(
                        each,
                        bolts.failureKN(),
                        new Text(
                                "The lever z is entered: Bild 42 is not at hand",
                                "Der Hebelarm z ist eingegeben: Bild 42 liegt nicht vor"),
                        Text.formula(
                                "N = %s kNm / (%s mm · %s) = %s kN", own.momentKNm(), bolts.leverMm(), left, each))));
    }

    /** The worst plate decides, and all are listed. */
    static Check plates(LoadedMember loaded, CrossGirder girder) {
        List<Outcome> plates = girder.localStresses().stream()
                .map(local -> plate(loaded, girder, local))
                .toList();
        Text entered = new Text(
                "The stresses are entered from a finite-element model",
                "Die Spannungen sind aus einem FE-Modell eingegeben");
        List<Text> working = Stream.concat(
                        Stream.of(entered), plates.stream().flatMap(plate -> plate.working().stream()))
                .toList();
        return Outcome.worst(plates.stream())
                .map(worst -> loaded.judge(PLATES, new Outcome(worst.demand(), worst.resistance(), working)))
                .orElseGet(() -> loaded.lacking(PLATES, Missing.fields("members[].crossGirder.localStresses")));
    }

    /** A plate's bending stress grows with the square of its thinning, and its membrane stress by less. */
    private static Outcome plate(LoadedMember loaded, CrossGirder girder, LocalStress local) {
        double built = requireNonNull(loaded.member().thicknessesMm().get(local.id()));
        double left = requireNonNull(loaded.condition().thicknessesMm().get(local.id()));
        double stress = local.stressMPa() * Math.pow(built / left, 2);
        SteelGrade steel = requireNonNullElse(local.material(), girder.material());
        Text thinned = left < built ? Text.formula("%s · (%s / %s)² = ", local.stressMPa(), built, left) : Text.NONE;
        return Outcome.of(
                stress,
                steel.yieldMPa(),
                Text.formula(
                        "%s: σ_v = %s%s N/mm²; f_y = %s N/mm² (%s)",
                        local.id(), thinned, stress, steel.yieldMPa(), steel.label()));
    }

    static Check weld(LoadedMember loaded, PadWeld weld) {
        double stress = 1000 * weld.forceKN() / (weld.lengthMm() * weld.throatMm());
        double strength = weld.strengthMPa() / (Math.sqrt(3) * weld.correlationFactor() * GAMMA_WELD);
        return loaded.judge(
                WELD,
                Outcome.of(
                        stress,
                        strength,
                        Text.formula(
                                "σ_w = %s kN / (%s mm · %s mm) = %s N/mm²",
                                weld.forceKN(), weld.lengthMm(), weld.throatMm(), stress),
                        Text.formula(
                                "f_w,Rd = %s / (√3 · %s · %s) = %s N/mm²",
                                weld.strengthMPa(), weld.correlationFactor(), GAMMA_WELD, strength)));
    }
}
