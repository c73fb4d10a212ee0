package org.bearingwatch.reassessment;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.bearingwatch.assessment.SensorHistory;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Sensor;
import org.bearingwatch.model.history.Summary;
import org.bearingwatch.model.inspection.Inspection;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Asks the history service what each sensor has measured. */
@Singleton
final class Summaries {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final HttpClient http = HttpClient.newBuilder()
            .connectTimeout(Duration.ofSeconds(3))
            .version(HttpClient.Version.HTTP_1_1)
            .build();
    private final String history;
    private final String authorization;

    Summaries(
            @ConfigProperty(name = "bearingwatch.history-url") URI history,
            @ConfigProperty(name = "bearingwatch.service-token") String token) {
        this.history = history.toString().replaceFirst("/$", "");
        this.authorization = "Bearer " + token;
    }

    /** Leaves out a reading that jumped and awaits confirmation, as the monitor's own checks do. */
    List<SensorHistory> of(Dossier dossier) throws NotYetException, InterruptedException {
        Bridge bridge = dossier.description().bridge();
        ZoneId zone = bridge.zone();
        List<SensorHistory> histories = new ArrayList<>();
        for (Sensor sensor : bridge.sensors()) {
            String route = "%s/internal/v1/bridges/%s/sensors/%s/summary?version=%d"
                    .formatted(
                            history,
                            URLEncoder.encode(bridge.id(), UTF_8),
                            URLEncoder.encode(sensor.id(), UTF_8),
                            dossier.description().version());
            Instant end = dossier.unconfirmedSince().get(sensor.id());
            Summary whole = get(end == null ? route : route + "&to=" + end);
            if (whole == null) {
                continue;
            }
            List<SensorHistory.DuringInspection> during = new ArrayList<>();
            for (Inspection inspection : dossier.inspections()) {
                Instant from = inspection.comparedFrom(zone);
                Instant to = Collections.min(
                        List.of(inspection.comparedUntil(zone), whole.last().plusMillis(1)));
                Summary part = from.isBefore(to) && to.isAfter(whole.first())
                        ? get(route + "&buckets=1&from=" + from + "&to=" + to)
                        : null;
                if (part != null) {
                    during.add(SensorHistory.DuringInspection.of(inspection.key(), part));
                }
            }
            histories.add(SensorHistory.of(sensor.id(), whole, during));
        }
        return histories;
    }

    private @Nullable Summary get(String url) throws NotYetException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(url))
                .timeout(PATIENCE)
                .header("Authorization", authorization)
                .build();
        try {
            HttpResponse<byte[]> response = http.send(request, HttpResponse.BodyHandlers.ofByteArray());
            return switch (response.statusCode()) {
                case 200 -> Json.mapper().readValue(response.body(), Summary.class);
                case 204 -> null;
                case 502, 503, 504 ->
                    throw new NotYetException(
                            "Waiting for the history service, which is starting or cannot reach its store.");
                case 401 ->
                    throw new JobFailure(
                            "The history service refused the token. Give both services the same BEARINGWATCH_SERVICE_TOKEN.");
                default ->
                    throw new JobFailure("The history service answered " + response.statusCode() + " to "
                            + request.uri().getPath() + ".");
            };
        } catch (JsonProcessingException e) {
            throw new JobFailure(
                    "The history service's answer to " + request.uri().getPath() + " is not a summary.");
        } catch (IOException e) {
            throw new NotYetException("Waiting for the history service, which does not answer.");
        }
    }
}
