package org.bearingwatch.console;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.net.http.HttpRequest;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class AccessTest extends ConsoleTest {
    @ParameterizedTest
    @CsvSource({
        "GET, /api/v1/bridges",
        "GET, /api/v1/a-route-of-tomorrow",
        "GET, /assets/%2e%2e/api/v1/bridges",
        "GET, /events",
        "POST, /sign-out"
    })
    void aMissingOrWrongTokenIsRefusedBeforeAnyRouteIsLookedFor(String method, String path) {
        HttpRequest.Builder request = request(path).method(method, HttpRequest.BodyPublishers.ofString("{}"));

        assertThat(send(request).headers().firstValue("WWW-Authenticate")).contains("Bearer");
        problem(send(request), 401);
        problem(send(request.setHeader("Authorization", "Bearer abd")), 401);
        problem(send(request.setHeader("Authorization", "Bearer " + Surroundings.TOKEN_SHA256)), 401);
    }

    @ParameterizedTest
    @CsvSource({"/, /sign-in", "/rejected, /sign-in?next=%2Frejected", "/?lang=de, /sign-in?next=%2F%3Flang%3Dde"})
    void pagesLeadToTheSignIn(String page, String location) {
        assertThat(send(request(page)).headers().firstValue("Location")).contains(location);
    }

    @Test
    void aSessionReadsButWritesOnlyWithItsCsrfToken() {
        Visitor visitor = new Visitor(address);
        List<String> cookies = visitor.submit("token=abc").headers().allValues("Set-Cookie");

        assertThat(cookies)
                .isNotEmpty()
                .allSatisfy(cookie ->
                        assertThat(cookie).containsIgnoringCase("HttpOnly").contains("SameSite=Lax"));
        assertThat(visitor.get("/")
                        .headers()
                        .firstValue("Content-Security-Policy")
                        .orElseThrow())
                .contains("default-src 'none'")
                .doesNotContain("unsafe");
        problem(visitor.with("X-CSRF-Token", "").api("POST", "/readings", "[]"), 403);
        problem(visitor.with("X-CSRF-Token", "x").api("POST", "/readings", "[]"), 403);
        json(visitor.api("POST", "/readings", "[]"), 202);
    }

    @Test
    void aSignInNeedsTheFormThatThisBrowserWasGiven() {
        Visitor visitor = new Visitor(address);
        assertThat(visitor.send("POST", "/sign-in", "token=abc&csrf=").statusCode())
                .isEqualTo(403);
        assertThat(visitor.send("POST", "/sign-in", "token=abc&csrf=guessed").statusCode())
                .isEqualTo(403);
        problem(visitor.api("GET", "/me", ""), 401);
    }

    @ParameterizedTest
    @CsvSource({
        "/bridges/a, /bridges/a",
        "/alerts%3Fbridge%3Da%26q%3Dx%2By:z, /alerts?bridge=a&q=x+y:z",
        "//elsewhere.invalid, /",
        "/%5Celsewhere.invalid, /",
        "https://elsewhere.invalid, /"
    })
    void signingInLeadsOnlyToTheConsolesOwnPages(String next, String location) {
        assertThat(new Visitor(address)
                        .submit("token=abc&next=" + next)
                        .headers()
                        .firstValue("Location"))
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
}
