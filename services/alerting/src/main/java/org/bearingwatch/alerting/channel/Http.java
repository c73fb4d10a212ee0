package org.bearingwatch.alerting.channel;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.bearingwatch.alerting.delivery.Outcome;
import org.bearingwatch.model.delivery.Targets;

/** Posts JSON. A URL may hold a token, so no outcome quotes it, an exception's message or the answer's body. */
final class Http {
    private static final Set<Integer> BUSY = Set.of(408, 425, 429, 502, 503, 504);

    private final Duration patience;
    private final HttpClient client;

    record Header(String name, String value) {}

    Http(Duration patience) {
        this.patience = patience;
        this.client = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .followRedirects(HttpClient.Redirect.NEVER)
                .connectTimeout(patience)
                .build();
    }

    Outcome post(String url, List<Header> headers, byte[] body) throws InterruptedException {
        try {
            Optional<String> objection = objection(url);
            if (objection.isPresent()) {
                return Outcome.unavailable("The URL " + objection.get() + ".");
            }
            HttpResponse<InputStream> response =
                    client.send(request(new URI(url), headers, body), HttpResponse.BodyHandlers.ofInputStream());
            // Unread, because a body may never end.
            response.body().close();
            return outcome(response);
        } catch (UnknownHostException e) {
            return Outcome.unavailable("The host name is not known.");
        } catch (HttpTimeoutException e) {
            return Outcome.unavailable("No answer within " + patience.toSeconds() + " s.");
        } catch (ConnectException e) {
            return Outcome.unavailable("Could not connect.");
        } catch (SSLException e) {
            return Outcome.unavailable("TLS failed. Is the certificate valid for this host, and trusted?");
        } catch (IOException | URISyntaxException e) {
            return Outcome.unavailable("The connection broke off.");
        }
    }

    /** The client then resolves the name from the JVM's cache, which this has just filled. */
    private static Optional<String> objection(String url) throws UnknownHostException {
        Optional<String> asWritten = Targets.objection(url);
        if (asWritten.isPresent()) {
            return asWritten;
        }
        return Stream.of(InetAddress.getAllByName(URI.create(url).getHost()))
                .flatMap(address -> Targets.objection(address).stream())
                .findFirst();
    }

    private HttpRequest request(URI uri, List<Header> headers, byte[] body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(uri)
                .timeout(patience)
                .header("Content-Type", "application/json")
                .header("User-Agent", "Bearingwatch")
                .POST(HttpRequest.BodyPublishers.ofByteArray(body));
        if (uri.getUserInfo() != null) {
            request.header(
                    "Authorization",
                    "Basic "
                            + Base64.getEncoder()
                                    .encodeToString(uri.getUserInfo().getBytes(UTF_8)));
        }
        headers.forEach(header -> request.setHeader(header.name(), header.value()));
        return request.build();
    }

    private static Outcome outcome(HttpResponse<InputStream> response) {
        int status = response.statusCode();
        if (status / 100 == 2) {
            return Outcome.DELIVERED;
        }
        if (status / 100 == 3) {
            return Outcome.unavailable("HTTP " + status + ". Redirects are not followed: give the final URL.");
        }
        String error = "HTTP " + status + ".";
        if (!BUSY.contains(status)) {
            return Outcome.refused(error);
        }
        long seconds = response.headers()
                .firstValue("Retry-After")
                .filter(value -> value.matches("\\d{1,6}"))
                .map(Long::parseLong)
                .orElse(0L);
        return new Outcome(Outcome.Kind.UNAVAILABLE, error, List.of(), Duration.ofSeconds(seconds));
    }
}
