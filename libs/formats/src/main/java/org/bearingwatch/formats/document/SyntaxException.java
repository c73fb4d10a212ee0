package org.bearingwatch.formats.document;

/** A mistake after which the rest of the file cannot be read. */
final class SyntaxException extends Exception {
    private static final long serialVersionUID = 1L;

    private final int line;

    SyntaxException(int line, String message) {
        super(message);
        this.line = line;
    }

    static SyntaxException tooDeep(int line) {
        return new SyntaxException(line, "nested deeper than " + Node.MAX_DEPTH + " levels");
    }

    int line() {
        return line;
    }
}
