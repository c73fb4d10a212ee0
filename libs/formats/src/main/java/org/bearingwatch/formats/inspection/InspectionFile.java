package org.bearingwatch.formats.inspection;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.bearingwatch.formats.document.DocumentException;
import org.bearingwatch.formats.document.DocumentReader;
import org.bearingwatch.formats.document.Entry;
import org.bearingwatch.formats.document.Problems;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.inspection.Inspection;
import org.bearingwatch.model.member.Measurable;
import org.bearingwatch.model.member.Member;

/** Reads an inspection, YAML or JSON, as {@code schemas/inspection.schema.json} declares it. */
public final class InspectionFile {
    private static final DocumentReader<Inspection> READER = new DocumentReader<>("inspection", Inspection.class);

    private InspectionFile() {}

    /** @throws DocumentException also if the file cannot be read */
    public static Inspection read(Path file, Bridge bridge, LocalDate today) throws DocumentException {
        return parse(file.toString(), DocumentReader.content(file), bridge, today);
    }

    /**
     * @param sourceName what messages call the file
     * @throws DocumentException with every mistake in it
     */
    public static Inspection parse(String sourceName, byte[] content, Bridge bridge, LocalDate today)
            throws DocumentException {
        return READER.parse(sourceName, content, (inspection, problems) -> {
            String named = inspection.path("bridge").asText(bridge.id());
            if (!named.equals(bridge.id())) {
                problems.add("bridge", "is " + named + ", but this bridge is " + bridge.id());
            }
            inspection.put("bridge", bridge.id());
            // Tomorrow passes, because it may be today where the bridge stands.
            String date = inspection.path("date").asText();
            if (!date.isEmpty() && LocalDate.parse(date).isAfter(today.plusDays(1))) {
                problems.add("date", date + " is in the future");
            }
            checkBearings(Entry.of(inspection, "bearings"), bridge, problems);
            List<Entry> members = Entry.of(inspection, "members");
            members.forEach(found -> checkMember(found, bridge, problems));
            problems.requireDistinct(members, "id");
        });
    }

    /** A finding that no check would read must not pass for one that was allowed for. */
    private static void checkMember(Entry found, Bridge bridge, Problems problems) {
        String id = found.text("id");
        Member member = bridge.member(id).orElse(null);
        if (member == null) {
            if (!id.isEmpty()) {
                List<String> known = bridge.members().stream().map(Member::id).toList();
                problems.add(found.path("id"), "there is no member " + id + problems.hint(id, known));
            }
            return;
        }
        Set<Measurable> taken = member.measurables();
        for (Measurable other : Measurable.values()) {
            if (!taken.contains(other) && found.fields().has(other.label())) {
                problems.add(
                        found.path(other.label()),
                        "does not apply to member " + id + ", which takes "
                                + taken.stream().map(Measurable::label).collect(Collectors.joining(", ")));
            }
        }
        Set<String> plates = member.thicknessesMm().keySet();
        for (Entry plate : found.list("plates")) {
            String name = plate.text("id");
            if (!name.isEmpty() && !plates.contains(name)) {
                problems.add(plate.path("id"), "member " + id + " has no plate " + name + problems.hint(name, plates));
            }
        }
        problems.requireDistinct(found.list("plates"), "id");
    }

    private static void checkBearings(List<Entry> inspected, Bridge bridge, Problems problems) {
        List<String> known = bridge.bearings().stream().map(Bearing::id).toList();
        for (Entry bearing : inspected) {
            String id = bearing.text("id");
            if (!id.isEmpty() && !known.contains(id)) {
                problems.add(bearing.path("id"), "there is no bearing " + id + problems.hint(id, known));
            }
        }
        problems.requireDistinct(inspected, "id");
    }
}
