package org.bearingwatch.formats.inspection;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.bearingwatch.formats.document.DocumentException;
import org.bearingwatch.formats.document.DocumentReader;
import org.bearingwatch.formats.document.Entry;
import org.bearingwatch.formats.document.Problems;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.inspection.Inspection;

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
        });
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
