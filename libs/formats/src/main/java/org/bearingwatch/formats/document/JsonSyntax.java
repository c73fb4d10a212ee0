package org.bearingwatch.formats.document;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.bearingwatch.formats.text.Messages;
import org.bearingwatch.model.Json;

/** Reads JSON, which YAML parsers refuse when it is indented with tabs. */
final class JsonSyntax {
    private JsonSyntax() {}

    static Node parse(String text) throws SyntaxException {
        try (JsonParser parser = Json.mapper().createParser(text)) {
            parser.nextToken();
            Node root = node(parser, 1);
            if (parser.nextToken() != null) {
                throw new SyntaxException(line(parser), "more follows the end of the document: a file holds one");
            }
            return root;
        } catch (JsonProcessingException e) {
            JsonLocation where = e.getLocation();
            String cause = e.getOriginalMessage().replaceAll("(?s) ?\\([^()]*\\[Source.*", "");
            throw new SyntaxException(
                    where == null ? 0 : where.getLineNr(), "not valid JSON: " + Messages.printable(cause));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Node node(JsonParser parser, int depth) throws IOException, SyntaxException {
        int line = line(parser);
        if (depth > Node.MAX_DEPTH) {
            throw SyntaxException.tooDeep(line);
        }
        if (parser.hasToken(JsonToken.START_OBJECT)) {
            List<Node.Field> fields = new ArrayList<>();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                int fieldLine = line(parser);
                String name = parser.currentName();
                parser.nextToken();
                fields.add(new Node.Field(fieldLine, name, node(parser, depth + 1)));
            }
            return new Node.Mapping(line, fields);
        }
        if (parser.hasToken(JsonToken.START_ARRAY)) {
            List<Node> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(node(parser, depth + 1));
            }
            return new Node.Sequence(line, items);
        }
        return new Node.Scalar(line, parser.getText(), parser.hasToken(JsonToken.VALUE_STRING));
    }

    private static int line(JsonParser parser) {
        return parser.currentTokenLocation().getLineNr();
    }
}
