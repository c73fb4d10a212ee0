package org.bearingwatch.formats.document;

import java.util.List;
import java.util.stream.Collectors;

/** Everything that is wrong with a bridge or inspection file. The message has one line for each problem. */
public final class DocumentException extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    /**
     * @param line counted from 1; 0 if the problem is with the file as a whole
     * @param field a path such as {@code sensors[2].bearing}; empty if the problem is with no field
     */
    public record Problem(int line, String field, String message) {}

    DocumentException(String sourceName, List<Problem> problems) {
        super(problems.stream().map(problem -> describe(sourceName, problem)).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    private static String describe(String sourceName, Problem problem) {
        return sourceName
                + (problem.line() > 0 ? ":" + problem.line() : "")
                + (problem.field().isEmpty() ? "" : ": " + problem.field())
                + ": " + problem.message();
    }

    /** In the order of their lines. */
    public List<Problem> problems() {
        return problems;
    }
}
