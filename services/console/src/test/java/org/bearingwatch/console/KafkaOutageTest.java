package org.bearingwatch.console;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.QuarkusTestProfile;
import io.quarkus.test.junit.TestProfile;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.bearingwatch.testkit.TestBrowser;
import org.junit.jupiter.api.Test;

/** A profile of its own gives it a console and a broker of its own, because it ends the broker. */
@QuarkusTest
@TestProfile(KafkaOutageTest.Alone.class)
class KafkaOutageTest extends ConsoleTest {
    public static final class Alone implements QuarkusTestProfile {}

    @Test
    void sendersAreToldToRetryAndPagesSayThatNothingIsNew() {
        register("outage");
        try (TestBrowser browser = TestBrowser.start()) {
            browser.signIn(address.toString(), Surroundings.TOKEN);
            browser.find("#connection[data-state=live]");

            surroundings.stopKafka();
            HttpResponse<String> refused = call("POST", "/readings", "{}");

            problem(refused, 503);
            assertThat(refused.headers().firstValue("Retry-After")).contains("5");
            assertThat(browser.find("#kafka-gone:not([hidden])").getText()).contains("Kafka", "out of date");
            HttpResponse<String> lines =
                    send(authorised("/write?db=outage").POST(HttpRequest.BodyPublishers.ofString("m w1=1")));
            assertThat(json(lines, 503).path("error").asText()).contains("Kafka");
            problem(call("POST", "/bridges/outage/uploads", "time,w1\n2025-01-01T00:00Z,1\n"), 503);
            problem(call("PUT", "/bridges/outage", Examples.file("outage")), 503);
            assertThat(get("/bridges/outage").path("version").asInt()).isEqualTo(1);
        }
    }
}
