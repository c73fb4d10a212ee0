package org.bearingwatch.assessment;

import java.util.List;
import org.bearingwatch.model.member.SpacedBars;
import org.bearingwatch.model.report.Text;

/** Spaced bars, of which corrosion has left a share. */
record BarsLeft(List<SpacedBars> bars, double share) {
    double areaCm2PerM() {
        return share * bars.stream().mapToDouble(SpacedBars::areaCm2PerM).sum();
    }

    Outcome against(double neededCm2PerM) {
        Text built = Text.join(
                " + ",
                bars.stream()
                        .map(set -> Text.formula("Ø %s / %s mm", set.diameterMm(), set.spacingMm()))
                        .toList());
        Text there = share < 1
                ? Text.formula("a_s = %s · (%s) = %s cm²/m", Text.number(share, 4), built, areaCm2PerM())
                : Text.formula("a_s = %s = %s cm²/m", built, areaCm2PerM());
        double extra = neededCm2PerM - areaCm2PerM();
        return extra > 0
                ? Outcome.of(
                        neededCm2PerM,
                        areaCm2PerM(),
                        there,
                        Text.of(
                                "Extra reinforcement needed: %s − %s = %s cm²/m",
                                "Erforderliche Zulage: %s − %s = %s cm²/m", neededCm2PerM, areaCm2PerM(), extra))
                : Outcome.of(neededCm2PerM, areaCm2PerM(), there);
    }

    /** The rule, with the shortfall in its action. */
    Rule naming(Rule rule, double neededCm2PerM) {
        return rule.orElse(Text.of(
                "%s Extra reinforcement needed: %s cm²/m.",
                "%s Erforderliche Zulage: %s cm²/m.", rule.action(), neededCm2PerM - areaCm2PerM()));
    }
}
