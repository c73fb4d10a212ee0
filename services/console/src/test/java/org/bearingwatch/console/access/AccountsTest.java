package org.bearingwatch.console.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.bearingwatch.console.People.PASSWORD;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.net.http.HttpResponse;
import java.time.Instant;
import java.util.List;
import org.bearingwatch.console.ConsoleTest;
import org.bearingwatch.console.People;
import org.bearingwatch.console.Surroundings;
import org.bearingwatch.console.Visitor;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.Sha256;
import org.bearingwatch.testkit.Schemas;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AccountsTest extends ConsoleTest {
    private People people;
    private Visitor admin;

    @BeforeEach
    void meetTheAdministrator() {
        people = new People(address);
        admin = people.administrator();
    }

    @Test
    void signingOutEndsACopyOfTheCookieButNoOtherSession() {
        Visitor first = people.newcomer("leaver", "crew");
        Visitor copy = first.with("User-Agent", "copy");
        Visitor second = people.signedIn("leaver");

        assertThat(first.send("POST", "/sign-out", "").statusCode()).isEqualTo(204);

        problem(copy.api("GET", "/me", ""), 401);
        json(second.api("GET", "/me", ""), 200);
        assertThat(surroundings.written(Topics.ACCESS.name(), "leaver"))
                .hasSize(2)
                .allSatisfy(record ->
                        assertThat(Schemas.violations("access-change", record)).isEmpty());
    }

    @Test
    void aNewPasswordEndsTheOtherSessionsAndTheOldPassword() {
        Visitor own = people.newcomer("changer", "viewer");
        Visitor other = people.signedIn("changer");
        String change = "{'current': '%s', 'password': '%s'}";

        assertThat(fields(own.api("PUT", "/me/password", change.formatted("wrong", "long enough to pass"))))
                .containsExactly("current");
        assertThat(fields(own.api("PUT", "/me/password", change.formatted(PASSWORD, "short"))))
                .containsExactly("password");
        assertThat(own.api("PUT", "/me/password", change.formatted(PASSWORD, "long enough to pass"))
                        .statusCode())
                .isEqualTo(204);

        json(own.api("GET", "/me", ""), 200);
        problem(other.api("GET", "/me", ""), 401);
        assertThat(other.signIn("changer", PASSWORD).statusCode()).isEqualTo(403);
        assertThat(other.signIn(" Changer", "long enough to pass").statusCode()).isEqualTo(303);
    }

    @Test
    void sessionsAndTokensFollowTheirAccountDown() {
        Visitor session = people.newcomer("sinker", "engineer");
        assertThat(fields(session.api("POST", "/tokens", "{'name': 'x', 'role': 'administrator'}")))
                .containsExactly("role");
        Visitor token = new Visitor(address)
                .bearing(json(session.api("POST", "/tokens", "{'name': 'x'}"), 201)
                        .path("token")
                        .asText());
        json(token.api("POST", "/readings", "[]"), 202);
        problem(token.api("POST", "/tokens", "{'name': 'offspring'}"), 403);

        json(admin.api("PUT", "/accounts/sinker", "{'name': 'S', 'role': 'viewer'}"), 200);
        problem(token.api("POST", "/readings", "[]"), 403);
        problem(session.api("POST", "/readings", "[]"), 403);

        json(admin.api("PUT", "/accounts/sinker", "{'name': 'S', 'role': 'administrator'}"), 200);
        assertThat(json(token.api("GET", "/me", ""), 200).path("role").asText()).isEqualTo("engineer");

        json(admin.api("PUT", "/accounts/sinker", "{'name': 'S', 'role': 'viewer', 'disabled': true}"), 200);
        problem(token.api("GET", "/me", ""), 401);
        assertThat(new Visitor(address).signIn("sinker", PASSWORD).statusCode()).isEqualTo(403);

        json(admin.api("PUT", "/accounts/sinker", "{'name': 'S', 'role': 'viewer', 'disabled': false}"), 200);
        problem(session.api("GET", "/me", ""), 401);
    }

    @Test
    void aTokenEndsWhenItIsRevokedOrExpiresAndIsHiddenFromOthers() {
        Visitor owner = people.newcomer("owner", "viewer");
        Visitor other = people.newcomer("other", "engineer");
        JsonNode made = json(owner.api("POST", "/tokens", "{'name': 'Script'}"), 201);
        String secret = made.path("token").asText();
        String path = "/tokens/" + made.path("id").asText();

        problem(
                new Visitor(address)
                        .bearing(secret.substring(0, 21) + "0".repeat(64))
                        .api("GET", "/me", ""),
                401);
        assertThat(json(other.api("GET", "/tokens", ""), 200).path("items")).isEmpty();
        problem(other.api("DELETE", path, ""), 404);
        json(new Visitor(address).bearing(secret).api("GET", "/me", ""), 200);
        assertThat(owner.api("DELETE", path, "").statusCode()).isEqualTo(204);
        problem(new Visitor(address).bearing(secret).api("GET", "/me", ""), 401);

        Instant past = Instant.parse("2020-01-01T00:00:00Z");
        Token expired = new Token(
                made.path("id").asText(),
                "Old",
                Sha256.hex(secret),
                Role.VIEWER,
                null,
                "owner",
                past,
                past.plusSeconds(1));
        surroundings.publish(
                AccessChange.TOPIC,
                new AccessChange(AccessChange.Part.TOKEN, expired.id(), null, expired, past, "owner"));
        await().until(() -> owner.api("GET", "/tokens", "").body().contains("\"expired\":true"));
        problem(new Visitor(address).bearing(secret).api("GET", "/me", ""), 401);
        assertThat(fields(owner.api("POST", "/tokens", "{'name': 'x', 'expiresAt': '" + past + "'}")))
                .containsExactly("expiresAt");
    }

    @Test
    void anIngestTokenSendsOnlyItsOwnBridgesReadings() {
        register("own");
        Visitor logger = people.ingestToken("own");
        String own = "{'bridge': 'own', 'sensor': 'w1', 'time': '2024-01-01T00:00:00Z', 'value': NaN}";

        json(logger.api("POST", "/readings", "[" + own + "]"), 202);
        for (String body : List.of(
                "[" + own + ", {'bridge': 'foreign'}]",
                "{'bridge': 'own', 'bridge': 'foreign'}",
                "{'bridge': 'own', 'bri\\u0064ge': 'foreign'}")) {
            problem(logger.api("POST", "/readings", body), 403);
        }
        assertThat(surroundings.written(Topics.READINGS.name(), "foreign")).isEmpty();
        json(logger.api("POST", "/readings", "[[" + own.replace("own", "nested") + "]]"), 202);
        assertThat(surroundings.written(Topics.READINGS.name(), "nested"))
                .singleElement()
                .asString()
                .startsWith("[{\"bridge\":\"own\",\"$cause\":\"malformed\"");
        problem(people.newcomer("no-admin", "engineer").api("POST", "/tokens", "{'name': 'x', 'bridge': 'own'}"), 403);
    }

    @Test
    void guessingIsThrottledAlikeForAnyNameAndLocksOutNeitherAKnownBrowserNorTheToken() {
        Visitor known = people.newcomer("target", "administrator");
        Visitor stranger = new Visitor(address);
        for (int guess = 0; guess < 6; guess++) {
            HttpResponse<String> real = stranger.signIn("target", "guess");
            HttpResponse<String> unknown = stranger.signIn("nobody", "guess");
            assertThat(real.statusCode()).isEqualTo(unknown.statusCode()).isEqualTo(guess < 5 ? 403 : 429);
            assertThat(real.body().replace("\"target\"", "\"nobody\"")).isEqualTo(unknown.body());
        }
        assertThat(stranger.signIn("target", PASSWORD).statusCode()).isEqualTo(429);
        assertThat(known.signIn("target", PASSWORD).statusCode()).isEqualTo(303);
        assertThat(stranger.submit("token=" + Surroundings.TOKEN).statusCode()).isEqualTo(303);
    }

    @Test
    void mistakesNameTheirFields() {
        assertThat(fields(admin.api(
                        "PUT", "/accounts/admin", "{'nmae': 'x', 'role': 'chief', 'mail': 'no', 'disabled': 1}")))
                .containsExactlyInAnyOrder("id", "nmae", "name", "role", "mail", "disabled", "password");
        people.create("taken", "Taken", "crew");
        problem(admin.with("If-None-Match", "*").api("PUT", "/accounts/taken", "{'name': 'x', 'role': 'crew'}"), 412);
        assertThat(admin.with("Accept-Language", "de")
                        .api("PUT", "/accounts/taken", "{'role': 'crew'}")
                        .body())
                .contains("fehlt");
    }

    private static List<String> fields(HttpResponse<String> refusal) {
        return problem(refusal, 422).findValuesAsText("field");
    }
}
