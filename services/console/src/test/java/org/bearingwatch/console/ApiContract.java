package org.bearingwatch.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.bearingwatch.testkit.Schemas;
import org.bearingwatch.testkit.TestEnvironment;

/** {@code schemas/openapi.yaml}. Every answer that any test gets from the API is checked against it. */
final class ApiContract {
    static final JsonNode DOCUMENT = read();

    /** By method and whole path. */
    static final Map<String, JsonNode> OPERATIONS = operations();

    private ApiContract() {}

    private static JsonNode read() {
        try {
            return new YAMLMapper()
                    .readTree(TestEnvironment.root()
                            .resolve("schemas/openapi.yaml")
                            .toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Map<String, JsonNode> operations() {
        Map<String, JsonNode> operations = new TreeMap<>();
        DOCUMENT.path("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, operation) -> operations.put(
                        method.toUpperCase(Locale.ROOT) + " "
                                + DOCUMENT.at("/servers/0/url").asText() + path,
                        operation)));
        return operations;
    }

    static JsonNode resolved(JsonNode node) {
        return node.has("$ref") ? DOCUMENT.at(node.path("$ref").asText().substring(1)) : node;
    }

    /** Of two that fit, a literal path comes first, because a brace sorts after the letters. */
    static Optional<String> operationOf(HttpRequest request) {
        String called = request.method() + " " + request.uri().getRawPath();
        return OPERATIONS.keySet().stream()
                .filter(name -> called.matches(name.replaceAll("\\{\\w+}", "[^/]+")))
                .findFirst();
    }

    static void check(HttpResponse<?> response) {
        operationOf(response.request()).ifPresent(name -> {
            JsonNode answers = OPERATIONS.get(name).path("responses");
            JsonNode answer = resolved(
                    answers.path(response.statusCode() >= 400 ? "default" : Integer.toString(response.statusCode())));
            assertThat(answer.isObject())
                    .as("%s declares status %s", name, response.statusCode())
                    .isTrue();
            response.headers().firstValue("Content-Type").ifPresent(type -> {
                JsonNode content = answer.path("content").path(type.replaceFirst(";.*", ""));
                assertThat(content.isObject()).as("%s declares %s", name, type).isTrue();
                if (content.has("schema") && response.body() instanceof String body) {
                    assertThat(violations(content, body))
                            .as("the answer to %s", name)
                            .isEmpty();
                }
            });
        });
    }

    static List<String> violations(JsonNode content, String json) {
        return Schemas.violationsAt("openapi.yaml" + content.at("/schema/$ref").asText(), json);
    }
}
