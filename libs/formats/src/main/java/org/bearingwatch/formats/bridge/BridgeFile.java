package org.bearingwatch.formats.bridge;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import org.bearingwatch.formats.document.DocumentException;
import org.bearingwatch.formats.document.DocumentReader;
import org.bearingwatch.formats.document.DocumentWriter;
import org.bearingwatch.formats.document.Entry;
import org.bearingwatch.model.bridge.BearingType;
import org.bearingwatch.model.bridge.Bridge;

/**
 * Reads a bridge file, YAML or JSON. A field is declared in {@code schemas/bridge.schema.json} and in its record of the
 * model; rules that span several fields are in {@link CrossChecks}, {@link StructureChecks}, {@link DesignChecks},
 * {@link MemberChecks} and {@link BarrierFields}.
 */
public final class BridgeFile {
    public static final int MAX_BYTES = DocumentReader.MAX_BYTES;

    private static final DocumentReader<Bridge> READER = new DocumentReader<>("bridge", Bridge.class);

    private static final DocumentWriter WRITER = new DocumentWriter("bridge");

    private BridgeFile() {}

    /** The fields that a file needs to describe exactly this bridge. */
    public static ObjectNode fields(Bridge bridge) {
        ObjectNode fields = WRITER.fields(bridge);
        if (fields.path("inspections").isEmpty()) {
            fields.remove("inspections");
        }
        for (JsonNode bearing : fields.path("bearings")) {
            // If its type is changed, the length must be asked for and not be taken as 0.
            if (bearing.path("type").asText().equals(BearingType.FIXED.label())
                    && bearing.path("expansionLengthM").asDouble() == 0) {
                ((ObjectNode) bearing).remove("expansionLengthM");
            }
        }
        for (JsonNode sensor : fields.path("sensors")) {
            if (sensor.path("column").equals(sensor.path("id"))) {
                ((ObjectNode) sensor).remove("column");
            }
        }
        return fields;
    }

    /** Reads back as the same bridge. */
    public static String yaml(Bridge bridge) {
        return DocumentWriter.yaml(fields(bridge));
    }

    /** @throws DocumentException also if the file cannot be read */
    public static Bridge read(Path file) throws DocumentException {
        return parse(file.toString(), content(file));
    }

    /** The file's bytes, for a caller that passes on what it has {@linkplain #parse checked}. */
    public static byte[] content(Path file) throws DocumentException {
        return DocumentReader.content(file);
    }

    /**
     * @param sourceName what messages call the file
     * @throws DocumentException with every mistake in it
     */
    public static Bridge parse(String sourceName, byte[] content) throws DocumentException {
        return READER.parse(sourceName, content, (bridge, problems) -> {
            new CrossChecks(bridge, problems).run();
            new StructureChecks(bridge, problems).run();
            Entry.of(bridge, "bearings").forEach(new DesignChecks(problems)::check);
            new MemberChecks(bridge, problems).run();
            OverrideCheck.run(bridge, problems);
        });
    }
}
