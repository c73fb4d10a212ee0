package org.bearingwatch.cli.up;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bearingwatch.model.Json;

/** Asks an HTTP address how it is. */
final class Probe {
    static final int NO_ANSWER = -1;

    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private Probe() {}

    static int status(URI address) throws InterruptedException {
        return ask(address).map(HttpResponse::statusCode).orElse(NO_ANSWER);
    }

    /** Whether a readiness check fails for this job alone. */
    static boolean waitsOnlyFor(String job, URI readiness) throws InterruptedException {
        try {
            JsonNode checks = Json.mapper()
                    .readTree(ask(readiness).map(HttpResponse::body).orElse(""))
                    .path("checks");
            List<JsonNode> down = checks.valueStream()
                    .filter(check -> !check.path("status").asText().equals("UP"))
                    .toList();
            return down.size() == 1
                    && down.get(0)
                            .path("data")
                            .propertyStream()
                            .filter(each -> !each.getValue().asBoolean())
                            .map(Map.Entry::getKey)
                            .toList()
                            .equals(List.of(job));
        } catch (IOException notJson) {
            return false;
        }
    }

    private static Optional<HttpResponse<String>> ask(URI address) throws InterruptedException {
        try {
            HttpRequest request = HttpRequest.newBuilder(address)
                    .timeout(Duration.ofSeconds(5))
                    .build();
            return Optional.of(CLIENT.send(request, HttpResponse.BodyHandlers.ofString()));
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
