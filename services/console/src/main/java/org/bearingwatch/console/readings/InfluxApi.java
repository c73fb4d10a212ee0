package org.bearingwatch.console.readings;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Set;
import org.bearingwatch.console.Problem;
import org.bearingwatch.console.ProblemDocument;
import org.bearingwatch.model.Json;

/** Where the console answers as InfluxDB would. */
public final class InfluxApi {
    private static final Set<String> PATHS = Set.of("/write", "/query", "/ping", "/api/v2/write");

    private InfluxApi() {}

    public static boolean serves(String path) {
        return PATHS.contains(path);
    }

    /** Clients of version 1 read {@code error}, and those of version 2 {@code code} and {@code message}. */
    public static Response error(Problem problem, String path) {
        String code =
                switch (problem.status()) {
                    case 403 -> "forbidden";
                    case 413 -> "request too large";
                    case 500 -> "internal error";
                    case 503 -> "unavailable";
                    default -> "invalid";
                };
        JsonNode body = path.startsWith("/api/")
                ? Json.mapper().createObjectNode().put("code", code).put("message", problem.detail())
                : Json.mapper().createObjectNode().put("error", problem.detail());
        Response.ResponseBuilder response = Response.status(problem.status())
                .type(MediaType.APPLICATION_JSON)
                .entity(body.toString());
        ProblemDocument.of(problem).headers().forEach(response::header);
        return response.build();
    }
}
