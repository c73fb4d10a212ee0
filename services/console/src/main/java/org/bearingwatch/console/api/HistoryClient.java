package org.bearingwatch.console.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import org.bearingwatch.console.Problem;
import org.bearingwatch.model.Json;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Asks the history service, which alone knows where the series are stored. */
@Singleton
final class HistoryClient {
    private static final Logger LOG = LoggerFactory.getLogger(HistoryClient.class);

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(3))
            .build();
    private final String root;
    private final String serviceToken;
    private final Counter failures;

    HistoryClient(
            @ConfigProperty(name = "bearingwatch.history-url") URI address,
            @ConfigProperty(name = "bearingwatch.service-token") String serviceToken,
            MeterRegistry metrics) {
        this.root = address.toString().replaceFirst("/$", "") + "/internal/v1";
        this.serviceToken = serviceToken;
        this.failures = metrics.counter("bearingwatch.console.history.failures");
    }

    <T> T get(String pathAndQuery, Class<T> type) throws InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(root + pathAndQuery))
                .header("Authorization", "Bearer " + serviceToken)
                .timeout(Duration.ofSeconds(60))
                .build();
        try {
            HttpResponse<String> response = http.send(request, HttpResponse.BodyHandlers.ofString(UTF_8));
            return switch (response.statusCode()) {
                case 200 -> Json.mapper().readValue(response.body(), type);
                case 400 ->
                    throw Problem.badRequest(Json.mapper()
                            .readTree(response.body())
                            .path("detail")
                            .asText("The history service refused the parameters."));
                case 503 -> throw failure(503, "The history service cannot reach its store.");
                default -> throw failure(502, "The history service answered " + response.statusCode() + ".");
            };
        } catch (IOException e) {
            LOG.warn("No usable answer from {}: {}", root, e.toString());
            throw failure(503, "The history service does not answer.");
        }
    }

    private Problem failure(int status, String detail) {
        failures.increment();
        return new Problem(status, detail);
    }
}
