package org.bearingwatch.formats.document;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import org.bearingwatch.formats.document.DocumentException.Problem;
import org.bearingwatch.formats.text.Encodings;
import org.bearingwatch.formats.text.Messages;
import org.bearingwatch.model.Json;

/** Reads one kind of file that people write, YAML or JSON, as its published schema declares it. */
public final class DocumentReader<T> {
    public static final int MAX_BYTES = 1 << 20;

    private static final String VERSION_FIELD = "formatVersion";
    private static final int FORMAT_VERSION = 1;

    private final String kind;
    private final Class<T> type;
    private final Declaration schema;

    /** @param kind names the schema, such as {@code bridge} */
    public DocumentReader(String kind, Class<T> type) {
        this.kind = kind;
        this.type = type;
        this.schema = Declaration.load(kind);
    }

    /** No more of the file than is needed to refuse it as too large. */
    public static byte[] content(Path file) throws DocumentException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(MAX_BYTES + 1);
        } catch (IOException e) {
            throw failure(file.toString(), new Problem(0, "", Messages.whyUnreadable(e)));
        }
    }

    /** @param rules those that span fields; they get the values that fit the schema, and may complete them */
    public T parse(String sourceName, byte[] content, BiConsumer<ObjectNode, Problems> rules) throws DocumentException {
        if (content.length > MAX_BYTES) {
            throw failure(sourceName, new Problem(0, "", "larger than 1 MiB, the limit for " + kind + " files"));
        }
        OptionalInt stray = Encodings.lineOfStrayByte(content);
        if (stray.isPresent()) {
            String message =
                    "not UTF-8, unlike other text in the file: retype this line's special characters, and save as UTF-8";
            throw failure(sourceName, new Problem(stray.getAsInt(), "", message));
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
        JsonNode checked = new SchemaCheck(problems).check(document, schema, "");
        if (checked instanceof ObjectNode fields) {
            rules.accept(fields, problems);
        }
        List<Problem> found = problems.byLine();
        if (!found.isEmpty()) {
            throw new DocumentException(sourceName, found);
        }
        return Json.mapper().convertValue(checked, type);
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
    private static void refuseNewerFormat(String sourceName, Node document) throws DocumentException {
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

    private static DocumentException failure(String sourceName, Problem problem) {
        return new DocumentException(sourceName, List.of(problem));
    }
}
