package org.bearingwatch.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.http.HttpResponse;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/** Tries every route with every kind of caller. The ids name nothing and the bodies are empty, so nothing changes. */
@QuarkusTest
class WhoMayTest extends ConsoleTest {
    @Test
    void everyRouteAdmitsExactlyThoseInTheTable() throws IOException, ClassNotFoundException {
        Map<String, String> table = table();
        assertThat(Endpoint.all()).extracting(Endpoint::name).containsExactlyInAnyOrderElementsOf(table.keySet());

        register("matrix");
        People people = new People(address);
        Map<String, Visitor> callers = new LinkedHashMap<>();
        callers.put("nobody", new Visitor(address));
        callers.put("ingest token", people.ingestToken("matrix"));
        for (String role : List.of("viewer", "crew", "engineer", "administrator")) {
            Visitor session = people.newcomer("matrix-" + role, role);
            callers.put(role, session);
            callers.put(
                    role + "'s token",
                    new Visitor(address)
                            .bearing(json(session.api("POST", "/tokens", "{'name': 'x'}"), 201)
                                    .path("token")
                                    .asText()));
        }
        callers.put("administrator's first token", people.administrator());

        SoftAssertions all = new SoftAssertions();
        List<String> signOutLast = table.keySet().stream()
                .sorted(Comparator.comparing("POST /sign-out"::equals))
                .toList();
        for (String route : signOutLast) {
            callers.forEach((who, visitor) -> {
                String refusal = who.equals("nobody") ? "asked to sign in" : "forbidden";
                all.assertThat(outcome(visitor, route))
                        .as("%s for %s", route, who)
                        .isEqualTo(table.get(route).contains(who.substring(0, 1)) ? "admitted" : refusal);
            });
        }
        all.assertAll();
    }

    private static String outcome(Visitor visitor, String route) {
        String[] parts = route.replaceAll("\\{\\w+}", "nothing").split(" ", 2);
        // A stream, because the live one does not end.
        HttpResponse<InputStream> answer =
                visitor.send(parts[0], parts[1], "", HttpResponse.BodyHandlers.ofInputStream());
        try (InputStream body = answer.body()) {
            if (answer.statusCode() == 401
                    || answer.headers().firstValue("Location").orElse("").startsWith("/sign-in")) {
                return "asked to sign in";
            }
            if (answer.statusCode() == 403) {
                // The sign-in page refuses an empty form itself, by showing the form again.
                return new String(body.readAllBytes(), UTF_8).contains("id=\"sign-in\"") ? "admitted" : "forbidden";
            }
            return answer.statusCode() == 500 ? "failed" : "admitted";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Map<String, String> table() throws IOException {
        Map<String, String> table = new TreeMap<>();
        try (InputStream file = WhoMayTest.class.getResourceAsStream("/who-may.txt")) {
            new String(file.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> line.split(" "))
                    .forEach(words ->
                            Stream.of(words).skip(2).forEach(path -> table.put(words[1] + " " + path, words[0])));
        }
        return table;
    }
}
