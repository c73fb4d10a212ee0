package org.bearingwatch.console.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bearingwatch.console.ConsoleTest;
import org.bearingwatch.console.Links;
import org.bearingwatch.console.MockProvider.Signature;
import org.bearingwatch.console.People;
import org.bearingwatch.console.Visitor;
import org.bearingwatch.model.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class OidcTest extends ConsoleTest {
    private static final String NEXT = "/alerts?bridge=a&lang=de";

    @Test
    void aPersonGetsTheHighestRoleOfTheirClaimAndNeverALocalAccount() throws JOSEException {
        new People(address).create("twin", "Local twin", "administrator");
        Visitor visitor = new Visitor(address);
        Map<String, Object> claims = Map.of(
                "sub",
                "1",
                "preferred_username",
                "Twin@example.org",
                "name",
                "External twin",
                "roles",
                List.of("administrator", "bearingwatch-crew", "bearingwatch-engineer"));

        assertThat(signIn(visitor, claims, Signature.OWN_KEY).headers().firstValue("Location"))
                .contains(NEXT);

        assertThat(json(visitor.api("GET", "/me", ""), 200).toString())
                .isEqualTo("{'account':'sso.twin','name':'External twin','role':'engineer','hasPassword':false}"
                        .replace('\'', '"'));
        Visitor namesake = new Visitor(address);
        signIn(
                namesake,
                Map.of("sub", "2", "preferred_username", "twin", "roles", "bearingwatch-viewer"),
                Signature.OWN_KEY);
        assertThat(json(namesake.api("GET", "/me", ""), 200).path("account").asText())
                .startsWith("sso.twin-");
    }

    @Test
    void losingTheRoleEndsSessionsAndTokensAndADisabledAccountStaysOut() throws JOSEException {
        Map<String, Object> crew =
                Map.of("sub", "3", "preferred_username", "gone", "name", "Gone", "roles", "bearingwatch-crew");
        Visitor earlier = new Visitor(address);
        signIn(earlier, crew, Signature.OWN_KEY);
        earlier.readCsrfToken();
        String token = json(earlier.api("POST", "/tokens", "{'name': 'x'}"), 201)
                .path("token")
                .asText();

        assertThat(signIn(new Visitor(address), Map.of("sub", "3"), Signature.OWN_KEY)
                        .statusCode())
                .isEqualTo(403);
        problem(earlier.api("GET", "/me", ""), 401);
        problem(new Visitor(address).bearing(token).api("GET", "/me", ""), 401);

        json(call("PUT", "/accounts/sso.gone", "{\"name\": \"Gone\", \"role\": \"crew\", \"disabled\": true}"), 200);
        assertThat(signIn(new Visitor(address), crew, Signature.OWN_KEY).statusCode())
                .isEqualTo(403);
    }

    @ParameterizedTest
    @CsvSource({
        "aud, another-client, OWN_KEY",
        "iss, http://127.0.0.1/other, OWN_KEY",
        "nonce, replayed, OWN_KEY",
        "exp, 1000, OWN_KEY",
        "name, x, OTHER_KEY",
        "name, x, NONE"
    })
    void aFlawedIdTokenOpensNoSession(String claim, String value, Signature signature) throws JOSEException {
        Visitor visitor = new Visitor(address);
        Object flawed = claim.equals("exp") ? Long.valueOf(value) : value;

        assertThat(signIn(visitor, Map.of("sub", "4", "roles", "bearingwatch-administrator", claim, flawed), signature)
                        .statusCode())
                .isEqualTo(502);
        problem(visitor.api("GET", "/me", ""), 401);
    }

    @Test
    void onlyTheBrowserThatBeganCanFinish() throws JOSEException {
        String callback = surroundings
                .provider()
                .authorize(
                        begin(new Visitor(address)),
                        Map.of("sub", "5", "roles", "bearingwatch-viewer"),
                        Signature.OWN_KEY);
        Visitor other = new Visitor(address);
        begin(other);

        assertThat(other.get(callback).statusCode()).isEqualTo(400);
        problem(other.api("GET", "/me", ""), 401);
    }

    @Test
    void rolesCanComeFromANestedClaimUnderOtherNames() throws IOException {
        Optional<String> none = Optional.empty();
        OidcSettings settings = new OidcSettings(
                none, none, none, "openid", "realm_access.roles", Optional.of(List.of("cn=bridges=engineer")), none);

        assertThat(settings.roleIn(Json.mapper()
                        .readTree("{\"realm_access\": {\"roles\": [\"cn=bridges\", \"bearingwatch-administrator\"]}}")))
                .contains(Role.ENGINEER);
    }

    private HttpResponse<String> signIn(Visitor visitor, Map<String, Object> claims, Signature signature)
            throws JOSEException {
        return visitor.get(surroundings.provider().authorize(begin(visitor), claims, signature));
    }

    private static String begin(Visitor visitor) {
        return visitor.get(Links.with("/sign-in/oidc", "next", NEXT))
                .headers()
                .firstValue("Location")
                .orElseThrow();
    }
}
