package org.bearingwatch.formats.bridge;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bearingwatch.formats.document.Entry;
import org.bearingwatch.formats.document.Problems;
import org.bearingwatch.model.Numbers;
import org.bearingwatch.model.bridge.BearingType;

/** Whether the spans, supports and bearings make one beam. */
final class StructureChecks {
    private final Entry structure;
    private final List<Entry> bearings;
    private final Problems problems;

    StructureChecks(JsonNode bridge, Problems problems) {
        this.structure = new Entry("", bridge).group("structure");
        this.bearings = Entry.of(bridge, "bearings").stream()
                .filter(bearing -> !bearing.text("type").equals(BearingType.JOINT.label()))
                .toList();
        this.problems = problems;
    }

    void run() {
        int spans = structure.fields().path("spans").size();
        int supports = structure.fields().path("supports").size();
        if (spans > 1) {
            structure
                    .list("spans")
                    .forEach(span -> problems.require(span, "bendingStiffnessMNm2", "where there are several spans"));
        }
        if (supports == 0) {
            return;
        }
        if (spans > 0 && supports != spans + 1) {
            problems.add(
                    structure.path("supports"),
                    "has %d entries, and needs %d: one more than spans".formatted(supports, spans + 1));
        }
        problems.requireDistinct(structure.list("supports"), "axis");
        checkAxes(supports);
        checkOffsets();
    }

    private void checkAxes(int supports) {
        List<String> carried = bearings.stream().map(this::axis).toList();
        List<String> listed = structure.list("supports").stream()
                .map(support -> support.text("axis"))
                .toList();
        for (Entry support : structure.list("supports")) {
            String axis = support.text("axis");
            if (!axis.isEmpty() && !carried.contains(axis) && !carried.contains("")) {
                problems.add(
                        support.path("axis"),
                        "no bearing, other than a joint, stands on axis " + axis + problems.hint(axis, carried));
            }
        }
        if (listed.size() < supports || listed.contains("")) {
            return;
        }
        for (Entry bearing : bearings) {
            String axis = axis(bearing);
            if (!axis.isEmpty() && !listed.contains(axis)) {
                problems.add(
                        bearing.path("axis"), axis + " is not among structure.supports" + problems.hint(axis, listed));
            }
        }
    }

    /** Loads are split between the bearings of an axis by where they stand. */
    private void checkOffsets() {
        record Place(String axis, double offsetM) {}
        Map<Place, Entry> first = new HashMap<>();
        for (Entry bearing : bearings) {
            Entry design = bearing.group("design");
            Place place =
                    new Place(axis(bearing), design.fields().path("offsetM").asDouble());
            if (place.axis().isEmpty() || !problems.isSound(design.path("offsetM"))) {
                continue;
            }
            Entry earlier = first.putIfAbsent(place, bearing);
            if (earlier != null) {
                problems.add(
                        design.path("offsetM"),
                        "must differ from that of bearing %s (%s), which also stands on axis %s"
                                .formatted(earlier.text("id"), Numbers.plain(place.offsetM(), 6), place.axis()));
            }
        }
    }

    /** Empty if it is unusable. */
    private String axis(Entry bearing) {
        return bearing.text(problems.wasWritten(bearing.path("axis")) ? "axis" : "id");
    }
}
