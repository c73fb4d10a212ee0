package org.bearingwatch.history.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.bearingwatch.model.Json;

/**
 * The v1 HTTP API, which InfluxDB 1.x, 2.x and 3 all serve. The client library hides the status code, and only that
 * tells a refused point from an outage.
 */
public final class InfluxApi {
    private static final Set<Integer> REFUSES_POINTS = Set.of(400, 422);
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final int TOO_LARGE = 413;
    private static final int LONGEST_MESSAGE = 500;

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(5))
            .build();
    private final String url;
    private final String database;
    private final Optional<String> authorization;

    /** For 2.x and 3 the password is a token, and the user's name does not matter. */
    public InfluxApi(URI url, String database, Optional<String> username, Optional<String> password) {
        if (url.getHost() == null
                || url.getUserInfo() != null
                || url.getQuery() != null
                || !url.toString().matches("https?://.*")) {
            throw new IllegalArgumentException(
                    "bearingwatch.influx.url must be an address like http://127.0.0.1:8086, with no password or query");
        }
        this.url = url.toString().replaceFirst("/+$", "");
        this.database = database;
        this.authorization = password.map(secret -> "Basic "
                + Base64.getEncoder().encodeToString((username.orElse("bearingwatch") + ":" + secret).getBytes(UTF_8)));
    }

    String name() {
        return "InfluxDB at " + url + " (database " + database + ")";
    }

    /** Whether it did is learnt from the next write: 2.x and users who are not administrators cannot. */
    void tryToCreateDatabase() throws StoreDownException {
        String quoted = '"' + database.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
        // By default each week gets a shard, and a query over ten years has to open 520 of them.
        send(request("/query", "&q=" + encoded("CREATE DATABASE " + quoted + " WITH SHARD DURATION 52w"))
                .POST(HttpRequest.BodyPublishers.noBody()));
    }

    /** Why some or all of the lines were refused; empty if all are stored. */
    Optional<String> write(String lines) throws StoreDownException {
        HttpResponse<String> response =
                send(request("/write", "&precision=ms").POST(HttpRequest.BodyPublishers.ofString(lines)));
        int status = response.statusCode();
        if (status == 204) {
            return Optional.empty();
        }
        String message = errorOf(response);
        // Without InfluxDB's own message, the answer is a proxy's and says nothing of the points.
        if (REFUSES_POINTS.contains(status) && !message.isEmpty() && !isAboutMissingDatabase(message)) {
            return Optional.of(message);
        }
        if (status == TOO_LARGE && lines.indexOf('\n') != lines.lastIndexOf('\n')) {
            return Optional.of("request too large");
        }
        throw failure(status, message);
    }

    /** The rows of a SELECT, each an array that starts with the time in milliseconds. Empty if there is no database. */
    Optional<List<JsonNode>> select(String statement) throws StoreDownException {
        return selectEach(List.of(statement)).map(results -> results.get(0));
    }

    /** As {@link #select}, for several statements in one request. */
    Optional<List<List<JsonNode>>> selectEach(List<String> statements) throws StoreDownException {
        return query(statements, PATIENCE);
    }

    /** A deletion that was given up on would go on in the server, and could take a later write with it. */
    void delete(String statement) throws StoreDownException {
        query(List.of(statement), Duration.ofMinutes(30));
    }

    private Optional<List<List<JsonNode>>> query(List<String> statements, Duration patience) throws StoreDownException {
        // An answer in one piece would be cut short at the server's row limit.
        HttpResponse<String> response = send(request("/query", "&epoch=ms&chunked=true")
                .timeout(patience)
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString("q=" + encoded(String.join(";", statements)))));
        String error = errorOf(response);
        if (isAboutMissingDatabase(error)) {
            return Optional.empty();
        }
        if (response.statusCode() != 200) {
            throw failure(response.statusCode(), error);
        }
        List<List<JsonNode>> rows = Stream.<List<JsonNode>>generate(ArrayList::new)
                .limit(statements.size())
                .toList();
        try (MappingIterator<JsonNode> chunks =
                Json.mapper().readerFor(JsonNode.class).readValues(response.body())) {
            while (chunks.hasNextValue()) {
                JsonNode chunk = chunks.nextValue();
                if (!errorIn(chunk).isEmpty()) {
                    throw failure(response.statusCode(), errorIn(chunk));
                }
                for (JsonNode result : chunk.path("results")) {
                    if (result.has("error")) {
                        throw failure(response.statusCode(), errorIn(result));
                    }
                    result.at("/series/0/values")
                            .forEach(rows.get(result.path("statement_id").asInt())::add);
                }
            }
        } catch (IOException e) {
            throw new StoreDownException(name() + " does not answer in JSON: is the address right?", e);
        }
        return Optional.of(rows);
    }

    private static boolean isAboutMissingDatabase(String error) {
        return error.contains("database not found") || error.contains("no dbrp mapping");
    }

    private static String errorOf(HttpResponse<String> response) {
        try {
            return errorIn(Json.mapper().readTree(response.body()));
        } catch (JsonProcessingException notJson) {
            return "";
        }
    }

    private static String errorIn(JsonNode answer) {
        return Stream.of("/error", "/message", "/results/0/error")
                .map(place -> answer.at(place).asText())
                .filter(text -> !text.isEmpty())
                .findFirst()
                .map(text -> text.substring(0, Math.min(text.length(), LONGEST_MESSAGE)))
                .orElse("");
    }

    private StoreDownException failure(int status, String message) {
        String advice = status == 401 || status == 403 ? "; check bearingwatch.influx.username and .password" : "";
        return new StoreDownException("%s answers HTTP %d %s%s".formatted(name(), status, message, advice));
    }

    private HttpRequest.Builder request(String path, String parameters) {
        HttpRequest.Builder request = HttpRequest.newBuilder(
                        URI.create(url + path + "?db=" + encoded(database) + parameters))
                .timeout(PATIENCE);
        authorization.ifPresent(value -> request.header("Authorization", value));
        return request;
    }

    private HttpResponse<String> send(HttpRequest.Builder request) throws StoreDownException {
        try {
            return http.send(request.build(), HttpResponse.BodyHandlers.ofString(UTF_8));
        } catch (IOException e) {
            throw new StoreDownException(name() + " does not answer: " + e, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new StoreDownException("Interrupted while waiting for " + name(), e);
        }
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8);
    }
}
