package org.bearingwatch.console;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class AccessTest extends ConsoleTest {
    @ParameterizedTest
    @CsvSource({
        "GET, /api/v1/bridges",
        "PUT, /api/v1/bridges/a",
        "GET, /api/v1/bridges/a",
        "GET, /api/v1/bridges/a/limits",
        "GET, /api/v1/bridges/a/status",
        "GET, /api/v1/bridges/a/sensors/w1/readings",
        "GET, /api/v1/bridges/a/sensors/w1/envelope",
        "GET, /api/v1/bridges/a/sensors/w1/marks",
        "GET, /api/v1/bridges/a/diagnoses",
        "GET, /api/v1/bridges/a/bearings/B1/diagnosis",
        "GET, /api/v1/bridges/a/bearings/B1/behaviour",
        "POST, /api/v1/bridges/a/bearings/B1/baseline-reset",
        "POST, /api/v1/readings",
        "GET, /api/v1/alerts",
        "GET, /api/v1/alerts/a",
        "POST, /api/v1/alerts/a/acknowledge",
        "GET, /api/v1/rejected",
        "POST, /api/v1/rejected/replay",
        "GET, /api/v1/a-route-of-tomorrow",
        "GET, /assets/%2e%2e/api/v1/bridges",
        "GET, /events",
        "POST, /sign-out"
    })
    void everyRouteRefusesAMissingOrWrongToken(String method, String path) {
        HttpRequest.Builder request = request(path).method(method, HttpRequest.BodyPublishers.ofString("{}"));

        assertThat(send(request).headers().firstValue("WWW-Authenticate")).contains("Bearer");
        problem(send(request), 401);
        problem(send(request.setHeader("Authorization", "Bearer abd")), 401);
        problem(send(request.setHeader("Authorization", "Bearer " + Surroundings.TOKEN_SHA256)), 401);
    }

    @ParameterizedTest
    @CsvSource({"/, /sign-in", "/rejected, /sign-in?next=%2Frejected", "/bridges/a, /sign-in?next=%2Fbridges%2Fa"})
    void pagesLeadToTheSignIn(String page, String location) {
        assertThat(send(request(page)).headers().firstValue("Location")).contains(location);
    }

    @Test
    void aSessionReadsButWritesOnlyWithItsCsrfToken() {
        String setCookie =
                signIn("token=abc").headers().firstValue("Set-Cookie").orElseThrow();
        String cookie = setCookie.split(";")[0];
        HttpResponse<String> page = send(request("/").header("Cookie", cookie));
        String csrf = page.body().replaceFirst("(?s).*data-csrf=\"([^\"]+)\".*", "$1");
        HttpRequest.Builder write =
                request("/api/v1/readings").header("Cookie", cookie).POST(HttpRequest.BodyPublishers.ofString("[]"));

        assertThat(setCookie).containsIgnoringCase("HttpOnly").contains("SameSite=Lax");
        assertThat(page.headers().firstValue("Content-Security-Policy").orElseThrow())
                .contains("default-src 'none'")
                .doesNotContain("unsafe");
        problem(send(write), 403);
        problem(send(write.setHeader("X-CSRF-Token", csrf + "x")), 403);
        json(send(write.setHeader("X-CSRF-Token", csrf)), 202);
    }

    @ParameterizedTest
    @CsvSource({
        "/bridges/a, /bridges/a",
        "//elsewhere.invalid, /",
        "/%5Celsewhere.invalid, /",
        "https://elsewhere.invalid, /"
    })
    void signingInLeadsOnlyToTheConsolesOwnPages(String next, String location) {
        assertThat(signIn("token=abc&next=" + next).headers().firstValue("Location"))
                .contains(location);
    }

    @Test
    void healthAndMetricsAreOpenAndNameNoBridge() {
        register("secret-name");
        get("/bridges/secret-name/status");
        send(authorised("/bridges/secret-name"));
        send(authorised("/api/v1/bridges/secret-name/nothing"));
        send(request("/api/v1/bridges/secret-name"));

        assertThat(send(request("/q/metrics")).body())
                .contains("bearingwatch_console_bridges{condition=\"unknown\"")
                .doesNotContain("secret-name");
        assertThat(json(send(request("/q/health")), 200).toString()).doesNotContain("secret-name");
    }

    @Test
    void theFrameworksOwnRefusalsAreProblemsToo() {
        problem(call("GET", "/nothing", ""), 404);
        problem(call("DELETE", "/alerts", ""), 405);
        problem(call("GET", "/readings", ""), 405);
    }

    private HttpResponse<String> signIn(String form) {
        return send(request("/sign-in")
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(form)));
    }
}
