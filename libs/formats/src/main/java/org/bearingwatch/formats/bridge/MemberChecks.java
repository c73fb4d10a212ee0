package org.bearingwatch.formats.bridge;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;
import org.bearingwatch.formats.document.Entry;
import org.bearingwatch.formats.document.Problems;
import org.bearingwatch.model.Numbers;
import org.bearingwatch.model.bridge.BearingType;
import org.bearingwatch.model.member.MemberAction;

/** The rules that span several fields of the members. */
final class MemberChecks {
    private static final List<String> KINDS = List.of(
            "steel",
            "joint",
            "bearingPart",
            "sliding",
            "rope",
            "composite",
            "prestressed",
            "cantilever",
            "crossGirder");
    private static final List<String> BEAMS = List.of("steel", "composite", "prestressed");

    private final Entry bridge;
    private final Problems problems;
    private final Bounds bounds;

    MemberChecks(JsonNode bridge, Problems problems) {
        this.bridge = new Entry("", bridge);
        this.problems = problems;
        this.bounds = new Bounds(problems);
    }

    void run() {
        List<Entry> members = bridge.list("members");
        problems.requireDistinct(
                Stream.concat(
                                bridge.list("bearings").stream().filter(bearing -> isMemberId(members, bearing)),
                                members.stream())
                        .toList(),
                "id");
        members.forEach(this::check);
    }

    private static boolean isMemberId(List<Entry> members, Entry bearing) {
        return members.stream().anyMatch(member -> member.text("id").equals(bearing.text("id")));
    }

    private boolean has(Entry entry, String field) {
        return problems.wasWritten(entry.path(field));
    }

    private void check(Entry member) {
        List<String> kinds = KINDS.stream().filter(kind -> has(member, kind)).toList();
        if (kinds.size() != 1) {
            problems.add(
                    kinds.isEmpty() ? member.path() : member.path(kinds.get(1)),
                    "a member needs exactly one of " + String.join(", ", KINDS));
            return;
        }
        String kind = kinds.get(0);
        Entry part = member.group(kind);
        if (List.of("cantilever", "crossGirder").contains(kind)) {
            checkPlates(part);
            new BarrierFields(problems).check(member, kind);
            return;
        }
        checkSource(member, kind);
        checkForces(member, kind);
        if (has(member, "fatigue") && !List.of("steel", "rope").contains(kind)) {
            problems.add(member.path("fatigue"), "applies to steel and rope, not to " + kind);
        }
        checkPlates(part);
        switch (kind) {
            case "joint" -> bounds.atMost(part, "diameterMm", part.number("holeMm"), "holeMm");
            case "bearingPart" -> checkBearingPart(part);
            case "rope" -> checkRope(part);
            case "composite" -> checkConnectors(part);
            case "prestressed" -> checkPrestressed(part);
            default -> {}
        }
    }

    private void checkSource(Entry member, String kind) {
        if (has(member, "fromBeam")) {
            if (BEAMS.contains(kind)) {
                checkPlace(member.group("fromBeam"));
            } else {
                problems.add(member.path("fromBeam"), "applies to " + String.join(", ", BEAMS) + ", not to " + kind);
            }
        }
        String bearing = member.text("fromBearing");
        List<String> carrying = bridge.list("bearings").stream()
                .filter(other -> !other.text("type").equals(BearingType.JOINT.label()))
                .map(other -> other.text("id"))
                .toList();
        if (has(member, "fromBearing")
                && !List.of("bearingPart", "sliding", "joint").contains(kind)) {
            problems.add(member.path("fromBearing"), "applies to bearingPart, sliding and joint, not to " + kind);
        } else if (!bearing.isEmpty() && !carrying.contains(bearing)) {
            problems.add(
                    member.path("fromBearing"),
                    "there is no bearing " + bearing + " that carries load" + problems.hint(bearing, carrying));
        }
        if (!has(member, "fromBeam")
                && !has(member, "fromBearing")
                && problems.isSound(member.path("forces"))
                && member.list("forces").stream()
                        .noneMatch(force -> force.text("action").equals(MemberAction.PERMANENT.label()))) {
            problems.add(
                    member.path("forces"),
                    "needs the action permanent, unless fromBeam or fromBearing gives the forces");
        }
    }

    private void checkPlace(Entry place) {
        if (!has(bridge, "structure")) {
            problems.add(place.path(), "needs the bridge's structure");
        } else if (problems.isSound("structure.spans")) {
            double length = bridge.group("structure").list("spans").stream()
                    .mapToDouble(span -> span.number("lengthM"))
                    .sum();
            bounds.atMost(place, "atM", Numbers.tidy(length), "the length of all spans");
        }
        if (has(place, "girdersM")) {
            problems.require(place, "girderM", "with girdersM");
        }
        double own = place.number("girderM");
        if (!Double.isNaN(own)
                && place.fields().path("girdersM").valueStream().noneMatch(girder -> girder.asDouble() == own)) {
            problems.add(place.path("girderM"), "must be one of girdersM");
        }
    }

    /** A force that no check would read must not pass for one that was checked. */
    private void checkForces(Entry member, String kind) {
        List<String> unread =
                switch (kind) {
                    case "rope" -> List.of("momentKNm", "shearKN");
                    case "joint", "sliding" -> List.of("momentKNm");
                    case "bearingPart" ->
                        has(member.group(kind), "sectionModulusCm3") ? List.of() : List.of("momentKNm");
                    default -> List.of();
                };
        for (Entry force : member.list("forces")) {
            unread.stream()
                    .filter(field -> Math.abs(force.number(field)) > 0)
                    .forEach(field -> problems.add(force.path(field), "no check of this " + kind + " takes it"));
            if (force.text("action").equals(MemberAction.IMPACT.label())
                    && List.of("composite", "prestressed").contains(kind)) {
                problems.add(force.path("action"), "no check of a " + kind + " section takes an impact");
            }
        }
        if (kind.equals("rope") || (kind.equals("bearingPart") && has(member.group(kind), "rolling"))) {
            checkSign(member, kind.equals("rope") ? 1 : -1);
        }
    }

    private void checkSign(Entry member, int sense) {
        List<Entry> forces = member.list("forces");
        if (!forces.isEmpty()
                && !has(member, "fromBearing")
                && problems.isSound(member.path("forces"))
                && forces.stream().noneMatch(force -> sense * force.number("normalKN") > 0)) {
            problems.add(
                    member.path("forces"),
                    sense > 0
                            ? "nothing pulls this rope: normalKN is positive in tension"
                            : "nothing presses this part: normalKN is negative in compression");
        }
    }

    private void checkPlates(Entry section) {
        problems.requireDistinct(section.list("plates"), "id");
        for (Entry plate : section.list("plates")) {
            bounds.below(plate, "holesMm", plate.number("widthMm"), "widthMm");
        }
    }

    private void checkBearingPart(Entry part) {
        List<String> checked = List.of("rolling", "areaMm2", "sectionModulusCm3", "pinAreaMm2");
        if (checked.stream().noneMatch(field -> has(part, field))) {
            problems.add(part.path(), "needs at least one of " + String.join(", ", checked));
        }
        bounds.below(
                part.group("rolling"), "radiusMm", part.group("rolling").number("hollowRadiusMm"), "hollowRadiusMm");
    }

    private void checkRope(Entry rope) {
        bounds.atMost(rope, "proofStrengthMPa", rope.number("strengthMPa"), "strengthMPa");
        bounds.atMost(rope, "wireAreaMm2", rope.number("areaMm2"), "areaMm2");
    }

    private void checkConnectors(Entry section) {
        if (has(section, "studs") && (has(section, "blockDowels") || has(section, "anchors"))) {
            problems.add(
                    section.path("studs"),
                    "cannot be counted together with blockDowels or anchors: the guideline has no rule for that");
        }
    }

    private void checkPrestressed(Entry section) {
        if (!problems.isSound(section.path("layers"))) {
            return;
        }
        double depth = section.list("layers").stream()
                .mapToDouble(layer -> layer.number("heightMm"))
                .sum();
        section.list("bars").forEach(bars -> bounds.below(bars, "depthMm", depth, "the height of all layers"));
        for (Entry tendons : section.list("tendons")) {
            bounds.below(tendons, "depthMm", depth, "the height of all layers");
            bounds.atMost(
                    tendons,
                    "forceKN",
                    tendons.number("areaMm2") * tendons.number("yieldMPa") / 1000,
                    "areaMm2 × yieldMPa");
            if (tendons.fields().path("pretensioned").asBoolean()) {
                problems.require(tendons, "diameterMm", "for pretensioned steel");
            }
        }
    }
}
