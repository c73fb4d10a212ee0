package org.bearingwatch.assessment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bearingwatch.model.inspection.MemberInspection;
import org.bearingwatch.model.report.Check;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.report.Verdict;
import org.bearingwatch.standards.Grade;

/** Damage to a member that no formula takes up. */
final class MemberDamageChecks {
    private static final Rule CRACK = Rule.named("member.crack", "Crack in steel", "Riss im Stahl")
            .from("DIN 1076", Grade.C)
            .by("n = 0", "")
            .orElse(
                    "Restrict traffic now, and have the crack examined and repaired: the other checks hold for uncracked steel only.",
                    "Verkehr sofort beschränken und den Riss untersuchen und beheben lassen: die übrigen Nachweise gelten nur für ungerissenen Stahl.");
    private static final Rule CRACK_WIDTH = Rule.named("member.crack-width", "Crack width", "Rissbreite")
            .from("DIN 1076", Grade.C)
            .by("w ≤ w_allowed", "mm")
            .orElse(
                    "Find the cause of the crack, examine the steel that it crosses, and have it filled.",
                    "Ursache des Risses klären, den kreuzenden Stahl untersuchen und den Riss füllen lassen.");
    private static final Rule BEYOND_METHOD = Rule.named(
                    "member.beyond-method", "Damage beyond the method", "Schaden außerhalb des Verfahrens")
            .from("DIN 1076", Grade.C)
            .by("n = 0", "")
            .orElse(
                    "Have the damaged member checked by hand, and describe it in the bridge file as it now is.",
                    "Das geschädigte Bauteil von Hand nachweisen lassen und in der Brückendatei im heutigen Zustand beschreiben.");

    private static final Rule STRUCK = Rule.named(
                    "barrier.struck", "Struck barrier", "Anprall an der Schutzeinrichtung")
            .from("DIN 1076", Grade.C)
            .by("n = 0", "")
            .orElse(
                    "Secure the edge now, have the barrier repaired, and examine its anchors and what carries it: the other checks do not allow for damage from the impact.",
                    "Den Rand sofort absichern, die Schutzeinrichtung instand setzen und Verankerung und Unterkonstruktion untersuchen lassen: Anprallschäden sind in den übrigen Nachweisen nicht erfasst.");

    private MemberDamageChecks() {}

    static List<Check> of(LoadedMember loaded) {
        MemberCondition condition = loaded.condition();
        List<Check> checks = new ArrayList<>();
        condition
                .latest(MemberInspection::struck)
                .ifPresent(found ->
                        checks.add(loaded.judgeFinding(STRUCK, Outcome.of(found.value() ? 1 : 0, 0, foundOn(found)))));
        condition
                .latest(MemberInspection::cracked)
                .ifPresent(found ->
                        checks.add(loaded.judgeFinding(CRACK, Outcome.of(found.value() ? 1 : 0, 0, foundOn(found)))));
        condition
                .latest(MemberInspection::crackWidthMm)
                .ifPresent(found -> checks.add(loaded.judgeFinding(
                        CRACK_WIDTH,
                        Outcome.of(found.value(), loaded.member().allowedCrackWidthMm(), foundOn(found)))));
        condition
                .latest(MemberInspection::damage)
                .filter(found -> !found.value().isEmpty())
                .ifPresent(found -> checks.add(loaded.judgeFinding(
                        ConditionChecks.DAMAGE, ConditionChecks.worstRating(found.date(), found.value()))));
        return checks;
    }

    static Text foundOn(MemberCondition.Found<?> found) {
        return Text.of("Inspection of %s", "Prüfung vom %s", found.date());
    }

    /** A check that is not assessed raises no alert, so damage that puts one out of reach must fail something. */
    static Optional<Check> beyondMethod(LoadedMember loaded, List<Check> damaged, List<Check> asBuilt) {
        Set<String> openBefore = unassessed(asBuilt).map(Check::id).collect(Collectors.toSet());
        List<Text> lost = unassessed(damaged)
                .filter(check -> !openBefore.contains(check.id()))
                .map(check -> Text.of("No longer assessed: %s", "Nicht mehr geführt: %s", check.title()))
                .toList();
        return lost.isEmpty()
                ? Optional.empty()
                : Optional.of(loaded.judgeFinding(
                        BEYOND_METHOD,
                        new Outcome(lost.size(), 0, lost)
                                .after(loaded.condition().losses())));
    }

    private static Stream<Check> unassessed(List<Check> checks) {
        return checks.stream().filter(check -> check.verdict() == Verdict.NOT_ASSESSED);
    }
}
