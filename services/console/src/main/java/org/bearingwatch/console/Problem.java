package org.bearingwatch.console;

import java.util.List;
import org.bearingwatch.formats.document.DocumentException;
import org.bearingwatch.model.report.Text;

/** A refusal, which the API sends as an RFC 9457 problem document and a page as a message. */
public final class Problem extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;
    private final transient Text text;
    private final transient List<FieldError> errors;

    /** One mistake in a submitted file. */
    public record FieldError(int line, String field, String message) {
        public static List<FieldError> of(DocumentException refusal) {
            return refusal.problems().stream()
                    .map(problem -> new FieldError(problem.line(), problem.field(), problem.message()))
                    .toList();
        }
    }

    public Problem(int status, String detail, List<FieldError> errors) {
        this(status, Text.same(detail), errors);
    }

    /** For a refusal that a person may meet on a page. */
    public Problem(int status, Text detail) {
        this(status, detail, List.of());
    }

    private Problem(int status, Text detail, List<FieldError> errors) {
        super(detail.en(), null, false, false);
        this.text = detail;
        this.status = status;
        this.errors = List.copyOf(errors);
    }

    public Problem(int status, String detail) {
        this(status, detail, List.of());
    }

    public static Problem badRequest(String detail) {
        return new Problem(400, detail);
    }

    public static Problem notFound(String detail) {
        return new Problem(404, detail);
    }

    public static Problem notFound(Text detail) {
        return new Problem(404, detail);
    }

    /** For what the same request may get past a little later. */
    public static Problem unavailable(String detail) {
        return new Problem(503, detail);
    }

    public int status() {
        return status;
    }

    public String detail() {
        return String.valueOf(getMessage());
    }

    public Text text() {
        return text;
    }

    public List<FieldError> errors() {
        return errors;
    }
}
