package org.bearingwatch.standards.limits;

import java.util.List;
import java.util.stream.Collectors;

/** Overrides that cannot be applied. */
public final class OverrideException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    /** @param index the position in the bridge's {@code overrides} */
    public record Problem(int index, String message) {}

    OverrideException(List<Problem> problems) {
        super(problems.stream().map(Problem::message).collect(Collectors.joining("; ")));
        this.problems = List.copyOf(problems);
    }

    public List<Problem> problems() {
        return problems;
    }
}
