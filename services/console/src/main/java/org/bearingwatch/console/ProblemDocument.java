package org.bearingwatch.console;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.Language;

/** RFC 9457. With the type {@code about:blank}, the title is the status code's own. */
public record ProblemDocument(
        String type,
        String title,
        int status,
        String detail,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Problem.FieldError> errors) {
    private static final String MEDIA_TYPE = "application/problem+json";

    public static ProblemDocument of(Problem problem) {
        return of(problem, Language.EN);
    }

    static ProblemDocument of(Problem problem, Language language) {
        String title = HttpResponseStatus.valueOf(problem.status()).reasonPhrase();
        return new ProblemDocument(
                "about:blank", title, problem.status(), problem.text().in(language), problem.errors());
    }

    /** The headers that go with this status. */
    public Map<String, String> headers() {
        return switch (status) {
            case 401 -> Map.of("WWW-Authenticate", "Bearer");
            case 503 -> Map.of("Retry-After", "5");
            default -> Map.of();
        };
    }

    public Response toResponse() {
        Response.ResponseBuilder response =
                Response.status(status).type(MEDIA_TYPE).entity(json());
        headers().forEach(response::header);
        return response.build();
    }

    /** Answers a request that has not reached a resource. Its body is read and dropped, or the sender would hang. */
    public void send(HttpServerRequest request) {
        HttpServerResponse response = request.response().setStatusCode(status).putHeader("Content-Type", MEDIA_TYPE);
        headers().forEach(response::putHeader);
        response.end(json());
        request.resume();
    }

    private String json() {
        return Json.mapper().valueToTree(this).toString();
    }
}
