package org.bearingwatch.formats.bridge;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.bearingwatch.formats.document.Entry;
import org.bearingwatch.formats.document.Problems;
import org.bearingwatch.model.Numbers;
import org.bearingwatch.model.member.BarrierRules;
import org.bearingwatch.model.member.CrossGirder;

/** The rules that span several fields of a member that carries a barrier. */
final class BarrierFields {
    private static final List<String> SIDE_IMPACT_CLASSES =
            List.of("60/30", "30/30", "16/16", "12/12", "9/9", "6/6", "3/3");

    private final Problems problems;

    BarrierFields(Problems problems) {
        this.problems = problems;
    }

    void check(Entry member, String kind) {
        if (!member.list("forces").isEmpty()) {
            refuse(
                    member,
                    "a " + kind + " takes its forces from its barrier, or from "
                            + (kind.equals("cantilever") ? "rootForces" : "designForces"),
                    "forces");
        }
        refuse(member, "does not apply to a " + kind, "fromBeam", "fromBearing", "fatigue");
        Entry part = member.group(kind);
        if (!part.fields().isObject()) {
            return;
        }
        checkLoads(part.group("barrier"));
        checkPost(part.group("barrier").group("post"));
        if (kind.equals("cantilever")) {
            checkCantilever(part);
        } else {
            checkGirderForces(part);
            checkGirderPlates(part);
        }
    }

    private boolean has(Entry entry, String field) {
        return problems.wasWritten(entry.path(field));
    }

    private void refuse(Entry entry, String why, String... fields) {
        Stream.of(fields).filter(field -> has(entry, field)).forEach(field -> problems.add(entry.path(field), why));
    }

    private void exactlyOne(Entry entry, String one, String other) {
        if (has(entry, one)) {
            refuse(entry, "cannot be given together with " + one, other);
        } else if (!has(entry, other)) {
            problems.require(entry, one, "unless " + other + " is given");
        }
    }

    private void checkLoads(Entry barrier) {
        BarrierRules rules = barrier.choice("loads", BarrierRules.class).orElse(null);
        if (rules == null) {
            return;
        }
        String unread = "does not apply to the loads of " + rules.label();
        if (rules == BarrierRules.DIN_1072) {
            checkSideImpact(barrier);
        } else {
            refuse(barrier, unread, "bridgeClass", "verticalKN");
            if (barrier.fields().path("behindGuardRail").asBoolean()) {
                refuse(barrier, unread, "behindGuardRail");
            }
        }
        if (rules == BarrierRules.DIN_FB_2009 || rules == BarrierRules.EN_1991_2) {
            exactlyOne(barrier, "loadClass", "crashTest");
        } else {
            refuse(barrier, unread, "loadClass", "crashTest");
        }
        if (rules != BarrierRules.DIN_FB_2009) {
            refuse(barrier, unread, "verticalFactor");
        } else if (has(barrier, "crashTest")) {
            refuse(barrier, "cannot be given together with crashTest, from which it follows", "verticalFactor");
        }
        if (rules != BarrierRules.EN_1991_2) {
            refuse(barrier, unread, "axleFactor");
        }
    }

    private void checkSideImpact(Entry barrier) {
        problems.require(barrier, "bridgeClass", "for the loads of din1072-1985");
        problems.require(
                barrier, "verticalKN", "for the loads of din1072-1985, whose impact acts together with the traffic");
        String bridgeClass = barrier.text("bridgeClass");
        if (!bridgeClass.isEmpty() && !SIDE_IMPACT_CLASSES.contains(bridgeClass)) {
            refuse(
                    barrier,
                    "DIN 1072:1985 gives a side impact for " + String.join(", ", SIDE_IMPACT_CLASSES),
                    "bridgeClass");
        }
    }

    private void checkPost(Entry post) {
        if (has(post, "profile")) {
            refuse(post, "cannot be given together with profile", "momentKNm", "shearKN");
        } else if (post.fields().isObject()) {
            problems.require(post, "momentKNm", "unless profile is given");
            problems.require(post, "shearKN", "unless profile is given");
        }
    }

    private void checkCantilever(Entry cantilever) {
        if (has(cantilever, "rootForces")) {
            refuse(cantilever, "cannot be given together with rootForces, which are checked instead", "spread");
        } else {
            problems.require(cantilever, "shape", "unless rootForces is given");
        }
        if (has(cantilever, "capAnchorage") && has(cantilever, "barrier")) {
            problems.require(cantilever.group("barrier"), "post", "with capAnchorage");
        }
        double depth = cantilever.number("effectiveDepthMm");
        double thickness = cantilever.number("rootThicknessMm");
        if (depth >= thickness || depth <= thickness / 2) {
            refuse(
                    cantilever,
                    "must put the bars in the upper half of rootThicknessMm (" + Numbers.plain(thickness) + ")",
                    "effectiveDepthMm");
        }
        Entry shape = cantilever.group("shape");
        double onSlab = Numbers.tidy(shape.number("capWidthM") - shape.number("corniceM"));
        if (onSlab <= 0) {
            refuse(shape, "must be less than capWidthM, which includes it", "corniceM");
        } else if (shape.number("barrierFromKerbM") > onSlab) {
            refuse(
                    shape,
                    "puts the barrier beyond the slab's tip, which is " + Numbers.plain(onSlab) + " m from the kerb",
                    "barrierFromKerbM");
        }
    }

    private void checkGirderForces(Entry girder) {
        exactlyOne(girder, "designForces", "permanent");
        if (has(girder, "section") && has(girder, "permanent")) {
            refuse(girder, "needs designForces: it does not say where the centroid lies", "section");
        }
        if (has(girder, "designForces") && girder.number("raisedMm") > 0) {
            refuse(girder, "applies with permanent only: designForces include it", "raisedMm");
        }
    }

    private void checkGirderPlates(Entry girder) {
        List<Entry> plates = girder.list("plates");
        if (plates.isEmpty() && problems.isSound(girder.path("plates")) && !has(girder, "section")) {
            problems.add(girder.path("plates"), "needs at least a web, unless section is given");
        }
        Set<String> known = new HashSet<>(Set.of(CrossGirder.DECK));
        for (Entry plate : plates) {
            known.add(plate.text("id"));
            if (plate.text("id").equals(CrossGirder.DECK)) {
                refuse(plate, "deck is the deck plate, which deckThicknessMm describes", "id");
            }
            if (plate.number("holesMm") > 0) {
                refuse(plate, "does not apply to a crossGirder: take holes and cut-outs off widthMm", "holesMm");
            }
            if (plate.number("topMm") < girder.number("deckThicknessMm")) {
                refuse(plate, "lies in the deck plate: it counts from that plate's top", "topMm");
            }
        }
        problems.requireDistinct(girder.list("localStresses"), "id");
        for (Entry local : girder.list("localStresses")) {
            if (known.contains(local.text("id"))) {
                refuse(local, "is already given for plate " + local.text("id"), "thicknessMm");
            } else {
                problems.require(local, "thicknessMm", "for a plate that is neither deck nor one of plates");
            }
        }
    }
}
