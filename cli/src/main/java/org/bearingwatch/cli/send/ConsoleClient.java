package org.bearingwatch.cli.send;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Iterator;
import java.util.Set;
import java.util.function.Consumer;
import javax.net.ssl.SSLException;
import org.bearingwatch.cli.CommandFailure;
import org.bearingwatch.cli.Terminal;
import org.bearingwatch.formats.text.Encodings;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.reading.Reading;
import org.jspecify.annotations.Nullable;

/** The console's API, as far as it takes bridges and readings. Repeating a request is harmless, so it retries. */
public final class ConsoleClient {
    public static final String TOKEN_VARIABLE = "BEARINGWATCH_TOKEN";

    private static final int BATCH_BYTES = 512 << 10;
    private static final int REFUSALS_NAMED = 10;
    private static final int MAX_ANSWER_BYTES = 1 << 20;
    private static final Set<Integer> WORTH_RETRYING = Set.of(429, 502, 503, 504);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(5);

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();
    private final String address;
    private final String token;
    private final Duration patience;
    private final Consumer<String> notices;
    private boolean reached;

    record Registration(int version, boolean changed) {}

    private record Answer(int status, JsonNode body) {}

    private ConsoleClient(String address, String token, Duration patience, Consumer<String> notices) {
        this.address = address;
        this.token = token;
        this.patience = patience;
        this.notices = notices;
    }

    /**
     * @param patience how long one request is retried
     * @param notices hears when a request has to be retried, and what the console refuses
     */
    public static ConsoleClient of(String url, @Nullable String token, Duration patience, Consumer<String> notices)
            throws CommandFailure {
        if (token == null || token.isBlank()) {
            throw new CommandFailure(
                    TOKEN_VARIABLE + " is not set. Set it to an API token, such as the administrator's.");
        }
        if (!token.strip().matches("[ -~]+")) {
            throw new CommandFailure(TOKEN_VARIABLE + " holds characters that no token has.");
        }
        if (!isAddress(url)) {
            throw new CommandFailure("--url must be an address like http://127.0.0.1:8080, with no password or query.");
        }
        return new ConsoleClient(url.replaceFirst("(/api/v1)?/*$", ""), token.strip(), patience, notices);
    }

    private static boolean isAddress(String url) {
        try {
            URI uri = new URI(url);
            return ("http".equals(uri.getScheme()) || "https".equals(uri.getScheme()))
                    && uri.getHost() != null
                    && uri.getPort() <= 0xFFFF
                    && uri.getUserInfo() == null
                    && uri.getQuery() == null
                    && uri.getFragment() == null;
        } catch (URISyntaxException e) {
            return false;
        }
    }

    Registration register(String bridge, byte[] file) throws CommandFailure, InterruptedException {
        String type = Encodings.decode(file).stripLeading().startsWith("{") ? "application/json" : "application/yaml";
        JsonNode answer = exchange("PUT", "/bridges/" + URLEncoder.encode(bridge, UTF_8), type, file);
        if (!answer.path("version").isInt()) {
            throw notBearingwatch();
        }
        return new Registration(
                answer.path("version").asInt(), answer.path("changed").asBoolean());
    }

    /** One request after the other, so that the readings keep their order. Returns how many were taken. */
    public long send(Iterator<Reading> readings) throws CommandFailure, InterruptedException {
        long sent = 0;
        long refused = 0;
        while (readings.hasNext()) {
            ByteArrayOutputStream batch = new ByteArrayOutputStream();
            int count = 0;
            try {
                for (; readings.hasNext() && batch.size() < BATCH_BYTES; count++) {
                    batch.write(count == 0 ? '[' : ',');
                    batch.writeBytes(Json.mapper().writeValueAsBytes(readings.next()));
                }
                batch.write(']');
                JsonNode receipt = exchange("POST", "/readings", "application/json", batch.toByteArray());
                JsonNode received = receipt.path("received");
                if (received.asInt(-1) != count) {
                    throw new CommandFailure(
                            "%s confirmed %d of %d readings.".formatted(address, received.asInt(), count));
                }
                receipt.path("refused")
                        .valueStream()
                        .limit(Math.max(0, REFUSALS_NAMED - refused))
                        .forEach(refusal -> notices.accept(
                                "Refused: " + refusal.path("reason").asText()));
                refused += receipt.path("refusedCount").asInt();
            } catch (CommandFailure | JsonProcessingException e) {
                throw new CommandFailure("%s\nStopped after %s. Sending the files again is safe: nothing is doubled."
                        .formatted(e.getMessage(), Terminal.count(sent, "reading")));
            }
            sent += count;
        }
        if (refused > 0) {
            notices.accept("%s refused %s, which can be replayed from its page Rejected."
                    .formatted(address, Terminal.count(refused, "reading")));
        }
        return sent - refused;
    }

    void requestReassessment(String bridge, String reason) throws CommandFailure, InterruptedException {
        String body = Json.mapper()
                .createObjectNode()
                .put("bridge", bridge)
                .put("reason", reason)
                .toString();
        exchange("POST", "/reassessments", "application/json", body.getBytes(UTF_8));
    }

    private JsonNode exchange(String method, String path, String type, byte[] body)
            throws CommandFailure, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(address + "/api/v1" + path))
                .header("Authorization", "Bearer " + token)
                .header("Content-Type", type)
                .timeout(Duration.ofMinutes(1))
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
                .build();
        long deadline = System.nanoTime() + patience.toNanos();
        for (int attempt = 0; ; attempt++) {
            String trouble;
            try {
                Answer answer = attempt(request);
                if (!WORTH_RETRYING.contains(answer.status())) {
                    return accepted(answer);
                }
                trouble = "is not ready: " + explanation(answer);
            } catch (IOException e) {
                refuseWrongAddress(e);
                trouble = "does not answer";
            }
            if (System.nanoTime() - deadline >= 0) {
                throw new CommandFailure("Gave up after %d s: %s %s".formatted(patience.toSeconds(), address, trouble));
            }
            if (attempt == 0) {
                notices.accept("Trying again for up to %d s: %s %s".formatted(patience.toSeconds(), address, trouble));
            }
            Thread.sleep(Math.min(LONGEST_PAUSE.toMillis(), 100L << Math.min(attempt, 10)));
        }
    }

    private Answer attempt(HttpRequest request) throws IOException, InterruptedException {
        HttpResponse<byte[]> response = http.send(request, HttpResponse.BodyHandlers.ofByteArray());
        reached = true;
        try {
            byte[] body = response.body();
            return new Answer(
                    response.statusCode(), Json.mapper().readTree(body, 0, Math.min(body.length, MAX_ANSWER_BYTES)));
        } catch (IOException notJson) {
            return new Answer(response.statusCode(), Json.mapper().missingNode());
        }
    }

    /** A server that has never answered is more likely the wrong one than one that restarts. */
    private void refuseWrongAddress(IOException failure) throws CommandFailure {
        if (!reached && (failure instanceof ConnectException || failure instanceof HttpConnectTimeoutException)) {
            throw new CommandFailure(
                    "No server answers at " + address + ". Start one with ./bearingwatch up, or name it with --url.");
        }
        if (!reached && failure instanceof SSLException) {
            throw new CommandFailure("No secure connection to " + address + ": " + failure.getMessage());
        }
    }

    private JsonNode accepted(Answer answer) throws CommandFailure {
        if (answer.status() / 100 == 2) {
            return answer.body();
        }
        if (answer.status() == 401 || answer.status() == 403) {
            throw new CommandFailure(
                    "%s refused the token in %s: %s".formatted(address, TOKEN_VARIABLE, explanation(answer)));
        }
        if (answer.status() < 500 && answer.status() != 413 && !answer.body().has("title")) {
            throw notBearingwatch();
        }
        StringBuilder message = new StringBuilder(address + " refused the request: " + explanation(answer));
        for (JsonNode error : answer.body().path("errors")) {
            message.append("\n  line %s: %s: %s"
                    .formatted(
                            error.path("line").asText(),
                            error.path("field").asText(),
                            error.path("message").asText()));
        }
        throw new CommandFailure(message.toString());
    }

    private CommandFailure notBearingwatch() {
        return new CommandFailure(address + " does not answer as a Bearingwatch console does: check --url.");
    }

    private static String explanation(Answer answer) {
        String detail =
                answer.body().path("detail").asText(answer.body().path("title").asText());
        return (detail + " (HTTP " + answer.status() + ")").strip();
    }
}
