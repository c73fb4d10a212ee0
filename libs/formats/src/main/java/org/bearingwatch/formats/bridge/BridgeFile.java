package org.bearingwatch.formats.bridge;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bearingwatch.formats.bridge.BridgeFileException.Problem;
import org.bearingwatch.formats.text.Encodings;
import org.bearingwatch.formats.text.Messages;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.bridge.Bridge;

/**
 * Reads a bridge file, YAML or JSON. A field is declared in {@code schemas/bridge.schema.json} and in its record of the
 * model; rules that span several fields are in {@link CrossChecks}.
 */
public final class BridgeFile {
    public static final int MAX_BYTES = 1 << 20;

    private static final String VERSION_FIELD = "formatVersion";
    private static final int FORMAT_VERSION = 1;

    private BridgeFile() {}

    /** @throws BridgeFileException also if the file cannot be read */
    public static Bridge read(Path file) throws BridgeFileException {
        return parse(file.toString(), content(file));
    }

    /** The file's bytes, for a caller that passes on what it has {@linkplain #parse checked}. */
    public static byte[] content(Path file) throws BridgeFileException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(MAX_BYTES + 1);
        } catch (IOException e) {
            throw failure(file.toString(), new Problem(0, "", Messages.whyUnreadable(e)));
        }
    }

    /**
     * @param sourceName what messages call the file
     * @throws BridgeFileException with every mistake in it
     */
    public static Bridge parse(String sourceName, byte[] content) throws BridgeFileException {
        if (content.length > MAX_BYTES) {
            throw failure(sourceName, new Problem(0, "", "larger than 1 MiB, the limit for a bridge file"));
        }
        Node document;
        try {
            document = syntax(Encodings.decode(content));
        } catch (SyntaxException e) {
            throw failure(sourceName, new Problem(e.line(), "", String.valueOf(e.getMessage())));
        }
        refuseNewerFormat(sourceName, document);

        Problems problems = new Problems();
        problems.written("", document.line());
        JsonNode checked = new Structure(problems).check(document, Declaration.BRIDGE, "");
        if (checked instanceof ObjectNode bridge) {
            new CrossChecks(bridge, problems).run();
            OverrideCheck.run(bridge, problems);
        }
        List<Problem> found = problems.byLine();
        if (!found.isEmpty()) {
            throw new BridgeFileException(sourceName, found);
        }
        return Json.mapper().convertValue(checked, Bridge.class);
    }

    private static Node syntax(String text) throws SyntaxException {
        if (!text.stripLeading().startsWith("{")) {
            return YamlSyntax.parse(text);
        }
        try {
            return JsonSyntax.parse(text);
        } catch (SyntaxException notJson) {
            try {
                return YamlSyntax.parse(text);
            } catch (SyntaxException notYaml) {
                throw notYaml.line() > notJson.line() && !text.contains("\":") ? notYaml : notJson;
            }
        }
    }

    /** The other fields of a newer file would only give misleading messages. */
    private static void refuseNewerFormat(String sourceName, Node document) throws BridgeFileException {
        List<Node.Field> fields = document instanceof Node.Mapping mapping ? mapping.fields() : List.of();
        for (Node.Field field : fields) {
            if (field.name().equals(VERSION_FIELD)
                    && field.value() instanceof Node.Scalar version
                    && version.text().matches("\\d{1,9}")
                    && Integer.parseInt(version.text()) > FORMAT_VERSION) {
                String message = "is %s, and this release reads up to %d: upgrade Bearingwatch"
                        .formatted(version.text(), FORMAT_VERSION);
                throw failure(sourceName, new Problem(field.line(), VERSION_FIELD, message));
            }
        }
    }

    private static BridgeFileException failure(String sourceName, Problem problem) {
        return new BridgeFileException(sourceName, List.of(problem));
    }
}
