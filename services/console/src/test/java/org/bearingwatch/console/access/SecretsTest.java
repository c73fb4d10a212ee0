package org.bearingwatch.console.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.bearingwatch.console.People.PASSWORD;

import io.quarkus.test.junit.QuarkusTest;
import java.net.http.HttpResponse;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.stream.Collectors;
import org.bearingwatch.console.ConsoleTest;
import org.bearingwatch.console.MockProvider;
import org.bearingwatch.console.People;
import org.bearingwatch.console.Surroundings;
import org.bearingwatch.console.Visitor;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.Sha256;
import org.bearingwatch.model.delivery.Delivery;
import org.bearingwatch.model.delivery.Notification;
import org.jboss.logmanager.LogContext;
import org.jboss.logmanager.formatters.PatternFormatter;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;

@QuarkusTest
class SecretsTest extends ConsoleTest {
    private static final String URL = "http://name:hidden-login@127.0.0.1:9/hidden-path?key=hidden-query";
    private static final String SECRET = "hidden-signing-secret";
    private static final List<String> PATHS = List.of(
            "/",
            "/account",
            "/accounts",
            "/accounts/discreet",
            "/tokens",
            "/routes",
            "/deliveries",
            "/receivers/discreet",
            "/api/v1/me",
            "/api/v1/accounts",
            "/api/v1/accounts/discreet",
            "/api/v1/tokens",
            "/api/v1/receivers",
            "/api/v1/receivers/discreet",
            "/api/v1/deliveries",
            "/q/metrics",
            "/q/health");

    private final StringBuffer logged = new StringBuffer();
    private final Handler listener = new Handler() {
        @Override
        public void publish(LogRecord record) {
            logged.append(new PatternFormatter("%s%e%n").format(record));
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    };

    @BeforeEach
    void listen() {
        LogContext.getLogContext().getLogger("").addHandler(listener);
    }

    @AfterEach
    void stopListening() {
        LogContext.getLogContext().getLogger("").removeHandler(listener);
    }

    @Test
    void noSecretReachesAReplyAPageAnErrorOrTheLog() {
        People people = new People(address);
        Visitor admin = people.newcomer("discreet", "administrator");
        Visitor viewer = people.newcomer("onlooker", "engineer");
        String token = json(admin.api("POST", "/tokens", "{'name': 'x'}"), 201)
                .path("token")
                .asText();
        String hook = "{'channel': 'webhook', 'url': '" + URL + "', 'secret': '" + SECRET + "'}";
        List<HttpResponse<String>> answers = new ArrayList<>(List.of(
                admin.api("PUT", "/receivers/discreet", hook),
                admin.api("PUT", "/receivers/letters", "{'channel': 'mail', 'addresses': ['crew@example.org']}"),
                admin.api("PUT", "/receivers/bad", hook.replace("http:", "ftp:")),
                admin.api("PUT", "/receivers/bad", hook.replace("webhook", "mail")),
                admin.api("PUT", "/receivers/bad", hook.replace("'" + SECRET + "'", SECRET)),
                admin.api("PUT", "/accounts/discreet", "{'password': ['" + PASSWORD + "']}"),
                admin.api("DELETE", "/tokens/" + token, ""),
                new Visitor(address).bearing(token + "0").get("/api/v1/me"),
                new Visitor(address).signIn("discreet", PASSWORD + "!")));
        surroundings.publish(
                Topics.DELIVERIES,
                new Delivery(
                        "k",
                        "discreet",
                        Notification.Purpose.ALERTS,
                        List.of(),
                        List.of(),
                        Delivery.State.RETRYING,
                        Instant.now(),
                        1,
                        null,
                        null,
                        "404 for " + URL + " with " + SECRET + " to <crew@example.org>"));
        await().until(() -> admin.get("/deliveries").body().contains("404 for http://127.0.0.1 with"));
        PATHS.forEach(path -> answers.add(admin.get(path)));
        LoggerFactory.getLogger(SecretsTest.class).info("The log is being read");

        assertThat(answers.stream()
                                .map(answer -> answer.headers() + answer.body())
                                .collect(Collectors.joining())
                        + logged)
                .contains("crew@example.org", "discreet@example.org", "The log is being read")
                .doesNotContain(
                        "hidden-",
                        PASSWORD,
                        "$argon2",
                        token.substring(21),
                        Sha256.hex(token),
                        Surroundings.TOKEN_SHA256,
                        MockProvider.CLIENT_SECRET);
        assertThat(PATHS)
                .allSatisfy(path -> assertThat(viewer.get(path).body()).doesNotContain("@example.org", "hidden-"));
        assertThat(surroundings.written(Topics.ACCESS.name(), "discreet"))
                .isNotEmpty()
                .noneMatch(record -> record.contains(PASSWORD) || record.contains(token.substring(21)));
        assertThat(admin.api("DELETE", "/receivers/discreet", "").statusCode()).isEqualTo(204);
    }
}
