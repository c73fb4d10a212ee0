package org.bearingwatch.console;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/** A client that keeps cookies, as a browser does, and follows no redirect. */
public final class Visitor {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final URI address;
    private final Map<String, String> cookies = new HashMap<>();
    private final Map<String, String> headers = new HashMap<>();

    public Visitor(URI address) {
        this.address = address;
    }

    public Visitor bearing(String token) {
        return with("Authorization", "Bearer " + token);
    }

    /** A copy, with the same cookies, that sends one more header. */
    public Visitor with(String header, String value) {
        Visitor copy = new Visitor(address);
        copy.cookies.putAll(cookies);
        copy.headers.putAll(headers);
        copy.headers.put(header, value);
        return copy;
    }

    /** Fills in the sign-in page's form. */
    public HttpResponse<String> submit(String form) {
        String csrf = get("/sign-in").body().replaceFirst("(?s).*?name=\"csrf\" value=\"([^\"]+)\".*", "$1");
        HttpResponse<String> answer = send("POST", "/sign-in", form + "&csrf=" + csrf);
        if (answer.statusCode() == 303) {
            readCsrfToken();
        }
        return answer;
    }

    public void readCsrfToken() {
        headers.put("X-CSRF-Token", get("/account").body().replaceFirst("(?s).*?data-csrf=\"([^\"]+)\".*", "$1"));
    }

    public HttpResponse<String> signIn(String account, String password) {
        return submit("account=" + Links.encode(account) + "&password=" + Links.encode(password));
    }

    public HttpResponse<String> get(String path) {
        return send("GET", path, "");
    }

    /** @param body JSON, with single quotes for double ones */
    public HttpResponse<String> api(String method, String path, String body) {
        return send(method, "/api/v1" + path, body.replace('\'', '"'));
    }

    public HttpResponse<String> send(String method, String path, String body) {
        return send(method, path, body, HttpResponse.BodyHandlers.ofString());
    }

    public <T> HttpResponse<T> send(String method, String path, String body, HttpResponse.BodyHandler<T> handler) {
        HttpRequest.Builder request = HttpRequest.newBuilder(address.resolve(path))
                .timeout(Duration.ofSeconds(60))
                .header("Content-Type", path.equals("/sign-in") ? "application/x-www-form-urlencoded" : "text/plain")
                .method(method, HttpRequest.BodyPublishers.ofString(body));
        headers.forEach(request::setHeader);
        if (!cookies.isEmpty()) {
            request.header("Cookie", String.join("; ", cookies.values()));
        }
        try {
            HttpResponse<T> response = HTTP.send(request.build(), handler);
            response.headers()
                    .allValues("Set-Cookie")
                    .forEach(cookie -> cookies.put(cookie.split("=")[0], cookie.split(";")[0]));
            ApiContract.check(response);
            return response;
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
