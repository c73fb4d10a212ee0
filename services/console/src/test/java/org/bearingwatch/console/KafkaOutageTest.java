package org.bearingwatch.console;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.QuarkusTestProfile;
import io.quarkus.test.junit.TestProfile;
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
            problem(call("PUT", "/bridges/outage", Examples.file("outage")), 503);
            assertThat(get("/bridges/outage").path("version").asInt()).isEqualTo(1);
        }
    }
}
