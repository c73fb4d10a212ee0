package org.bearingwatch.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bearingwatch.testkit.TestEnvironment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What can be checked of the deployment files without a container engine. */
class DeploymentTest {
    static final List<String> SERVICES = List.of("ingest", "monitor", "history", "reassessment", "alerting", "console");

    private static final List<String> SECRETS = List.of(
            "BEARINGWATCH_ADMIN_TOKEN",
            "BEARINGWATCH_SERVICE_TOKEN",
            "INFLUX_ADMIN_PASSWORD",
            "INFLUX_HISTORY_PASSWORD",
            "INFLUX_GRAFANA_PASSWORD",
            "GRAFANA_ADMIN_PASSWORD");

    private static String run(String script, Object... arguments) throws IOException {
        List<String> words = new ArrayList<>(List.of("sh", "-c", script, "sh"));
        Stream.of(arguments).map(String::valueOf).forEach(words::add);
        ProcessBuilder command =
                new ProcessBuilder(words).directory(TestEnvironment.root().toFile());
        command.environment().keySet().removeAll(SECRETS);
        return TestEnvironment.run(command);
    }

    private static String compose(Path variables) throws IOException {
        return run("""
                command -v docker-compose >/dev/null && compose=docker-compose || compose='docker compose'
                $compose --env-file "$1" config
                """, variables);
    }

    @Test
    void thePrometheusRulesFireWhenTheyShould() throws IOException {
        assertThat(run("promtool check config deploy/prometheus/prometheus.yml"))
                .contains("rules found");
        assertThat(run("promtool test rules deploy/prometheus/rules-test.yml")).contains("SUCCESS");
    }

    @Test
    void composeHasNoDefaultSecretAndEveryContainerIsPinnedWatchedAndUnprivileged(@TempDir Path folder)
            throws IOException {
        Path variables = folder.resolve("env");
        run("deploy/new-secrets \"$1\"", variables);
        List<String> lines = Files.readAllLines(variables);
        assertThat(lines)
                .extracting(line -> line.replaceFirst("=[0-9a-f]{48}$", ""))
                .containsExactlyElementsOf(SECRETS);
        assertThatThrownBy(() -> run("deploy/new-secrets \"$1\"", variables)).hasMessageContaining("exists");

        JsonNode services = new YAMLMapper().readTree(compose(variables)).path("services");
        assertThat(services.fieldNames())
                .toIterable()
                .containsAll(SERVICES)
                .contains("kafka", "influxdb", "prometheus", "grafana");
        assertThat(services).allSatisfy(service -> {
            assertThat(service.path("image").asText()).matches(".*:v?\\d+\\.\\d+\\.\\d+");
            assertThat(service.path("user").asText()).matches("[1-9]\\d*(:\\d+)?");
            assertThat(service.at("/healthcheck/test")).isNotEmpty();
            assertThat(service.path("volumes")).isNotEmpty();
            assertThat(service.path("ports")).allMatch(port -> port.toString().contains("127.0.0.1"));
        });

        String file = Files.readString(TestEnvironment.root().resolve("docker-compose.yml"));
        assertThat(SECRETS)
                .allSatisfy(secret ->
                        assertThat(file).contains("${" + secret + ":?").doesNotContain(secret + ":-"));
        assertThatThrownBy(() -> compose(Files.createFile(folder.resolve("empty"))))
                .hasMessageContaining("deploy/new-secrets");
    }
}
