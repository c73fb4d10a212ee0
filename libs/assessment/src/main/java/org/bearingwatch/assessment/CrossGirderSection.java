package org.bearingwatch.assessment;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bearingwatch.model.member.CrossGirder;
import org.bearingwatch.model.member.Plate;
import org.bearingwatch.model.member.PlateKind;
import org.bearingwatch.model.member.SectionValues;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.standards.b88.EffectiveWidth;
import org.bearingwatch.standards.din1073.PlatedSection;

/**
 * What is left of a cross girder, with the effective deck plate.
 *
 * @param plates as far as they are described, which with entered values need not be all
 */
record CrossGirderSection(SectionValues values, PlatedSection plates, List<Text> working) {
    static CrossGirderSection of(CrossGirder girder, Map<String, Double> leftMm) {
        double deckMm = leftMm.getOrDefault(CrossGirder.DECK, girder.deckThicknessMm());
        EffectiveWidth width = EffectiveWidth.of(
                girder.spacingM(),
                girder.lengthM(),
                deckMm > 0 ? deckMm : girder.deckThicknessMm(),
                girder.stiffenerAreaMm2());
        Plate deck = new Plate(
                CrossGirder.DECK, PlateKind.FLANGE, 1000 * width.widthM(), girder.deckThicknessMm(), 0.0, 1, 0);
        List<Plate> built =
                Stream.concat(Stream.of(deck), girder.plates().stream()).toList();
        PlatedSection plates = PlatedSection.of(built, leftMm);
        List<Text> working = new ArrayList<>(widthWorking(width));
        SectionValues entered = girder.section();
        if (entered == null) {
            SectionValues values = valuesOf(plates);
            working.add(Text.of("From the plates: %s", "Aus den Blechen: %s", text(values)));
            return new CrossGirderSection(values, plates, working);
        }
        working.add(Text.of("Entered, for that width: %s", "Eingegeben, für diese Breite: %s", text(entered)));
        double share = built.stream()
                .mapToDouble(plate -> leftMm.getOrDefault(plate.id(), plate.thicknessMm()) / plate.thicknessMm())
                .min()
                .orElseThrow();
        if (share < 1) {
            working.add(Text.of(
                    "These are multiplied by %s, the share that is left of the worst plate",
                    "Sie werden mit %s vervielfacht, dem Restanteil des schlechtesten Blechs", Text.number(share, 3)));
        }
        return new CrossGirderSection(
                new SectionValues(
                        share * entered.areaCm2(), share * entered.topModulusCm3(), share * entered.bottomModulusCm3()),
                plates,
                working);
    }

    private static SectionValues valuesOf(PlatedSection plates) {
        if (plates.pieces().isEmpty()) {
            return new SectionValues(0, 0, 0);
        }
        double inertia = plates.inertiaMm4() / 1000;
        return new SectionValues(
                plates.areaMm2() / 100,
                inertia / (plates.centroidMm() - plates.topMm()),
                inertia / (plates.bottomMm() - plates.centroidMm()));
    }

    private static Text text(SectionValues values) {
        return Text.formula(
                "A = %s cm²; W_o = %s cm³; W_u = %s cm³",
                values.areaCm2(), values.topModulusCm3(), values.bottomModulusCm3());
    }

    private static List<Text> widthWorking(EffectiveWidth width) {
        String beta = width.k() > EffectiveWidth.WIDE
                ? "1 / (8.6 k) = "
                : width.k() > EffectiveWidth.SLENDER ? "1 / (1 + 6 (k − 1 / (2500 k)) + 1.6 k²) = " : "";
        return List.of(
                Text.formula(
                        "k = α_0 · b_0 / L_e = %s · %s / %s = %s",
                        Text.number(width.alpha0(), 3),
                        Text.number(width.halfSpacingM(), 3),
                        width.lengthM(),
                        Text.number(width.k(), 4)),
                Text.formula(
                        "β = " + beta + "%s; b_eff = 2 β · b_0 = %s m",
                        Text.number(width.beta(), 4),
                        Text.number(width.widthM(), 3)));
    }

    /** Of all webs side by side, at the level where that is least. */
    double webThicknessMm() {
        PlatedSection webs = plates.webs();
        return webs.pieces().stream()
                .mapToDouble(level -> webs.pieces().stream()
                        .filter(web -> web.topMm() <= level.middleMm() && level.middleMm() < web.bottomMm())
                        .mapToDouble(PlatedSection.Piece::widthMm)
                        .sum())
                .min()
                .orElse(0);
    }
}
