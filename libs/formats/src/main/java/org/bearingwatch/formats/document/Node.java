package org.bearingwatch.formats.document;

import java.util.List;

/** A YAML or JSON document with its lines, and with every scalar still the text that was written. */
sealed interface Node {
    int MAX_DEPTH = 16;

    int line();

    /** @param quoted whether it was written as a string, and so cannot be a number, a flag or null */
    record Scalar(int line, String text, boolean quoted) implements Node {
        boolean isNull() {
            return !quoted && (text.isEmpty() || text.equals("~") || text.equalsIgnoreCase("null"));
        }
    }

    record Sequence(int line, List<Node> items) implements Node {}

    /** Keeps repeated keys, so that they can be reported. */
    record Mapping(int line, List<Field> fields) implements Node {}

    record Field(int line, String name, Node value) {}
}
