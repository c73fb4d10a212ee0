package org.bearingwatch.formats.bridge;

import java.util.List;
import org.bearingwatch.formats.document.Entry;
import org.bearingwatch.formats.document.Problems;
import org.bearingwatch.model.Numbers;
import org.bearingwatch.model.structure.Action;
import org.bearingwatch.model.structure.Resistance;

/** The rules that span several fields of one bearing's {@code design}. */
final class DesignChecks {
    private final Problems problems;
    private final Bounds bounds;

    DesignChecks(Problems problems) {
        this.problems = problems;
        this.bounds = new Bounds(problems);
    }

    void check(Entry bearing) {
        Entry design = bearing.group("design");
        checkForces(design);
        checkResistance(design.group("resistance"));
        if (design.fields().has("elastomer")) {
            problems.require(bearing, "elastomerThicknessMm", "with design.elastomer");
            bounds.atMost(
                    design.group("elastomer"),
                    "layerMm",
                    bearing.number("elastomerThicknessMm"),
                    "elastomerThicknessMm");
        }
        problems.requireDistinct(design.list("connections"), "id");
        for (Entry connection : design.list("connections")) {
            checkPlinth(connection.group("plinth"), connection.group("plate"));
            Entry weld = connection.group("weld");
            bounds.atMost(weld, "thinnerPlateMm", weld.number("thickerPlateMm"), "thickerPlateMm");
        }
    }

    private void checkForces(Entry design) {
        List<Entry> forces = design.list("forces");
        List<String> actions =
                forces.stream().map(force -> force.text("action")).toList();
        if (!actions.isEmpty() && !actions.contains("") && !actions.contains(Action.PERMANENT.label())) {
            problems.add(design.path("forces"), "needs the action permanent: these forces replace the beam analysis");
        }
        problems.requireDistinct(forces, "action");
    }

    private void checkResistance(Entry resistance) {
        if (resistance.fields().has("verticalHzKN")
                && resistance.text("basis").equals(Resistance.Concept.FACTORED.label())) {
            problems.add(
                    resistance.path("verticalHzKN"), "applies only where basis is service, and here it is factored");
        }
    }

    private void checkPlinth(Entry plinth, Entry plate) {
        for (String side : List.of("alongMm", "acrossMm")) {
            double plateMm = plate.number(problems.wasWritten(plate.path(side)) ? side : "alongMm");
            if (plinth.number(side) < plateMm) {
                problems.add(
                        plinth.path(side),
                        "%s is smaller than the plate (%s)"
                                .formatted(Numbers.plain(plinth.number(side), 6), Numbers.plain(plateMm, 6)));
            }
        }
    }
}
