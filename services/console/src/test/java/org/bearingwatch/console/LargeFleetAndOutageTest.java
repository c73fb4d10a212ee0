package org.bearingwatch.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.QuarkusTestProfile;
import io.quarkus.test.junit.TestProfile;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.stream.IntStream;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.bridge.Description;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.openqa.selenium.Keys;

/** These would spoil the other tests' console and broker, so a profile gives them their own. The last ends the broker. */
@QuarkusTest
@TestProfile(LargeFleetAndOutageTest.Alone.class)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class LargeFleetAndOutageTest extends BrowserTest {
    public static final class Alone implements QuarkusTestProfile {}

    @Test
    @Order(1)
    void theOperatorFindsTheWorstOfAThousandAndNoFilterHidesIt() {
        List<String> ids = IntStream.range(0, 1000).mapToObj("b%03d"::formatted).toList();
        surroundings.publishAll(
                Topics.BRIDGES,
                ids.stream().map(LargeFleetAndOutageTest::described).toList());
        surroundings.publishAll(Topics.STATUS, ids.stream().map(Examples::fresh).toList());
        surroundings.publishAll(
                Topics.ALERTS,
                ids.subList(0, 60).stream().map(Examples::warning).toList());
        publish(Examples.alert("b100", AlertKind.MOVEMENT_CAPACITY, Severity.CRITICAL, Severity.CRITICAL)
                .acknowledged(Examples.RAISED, "admin"));
        publish(Examples.alert("b873", AlertKind.BEARING_SEIZED, Severity.CRITICAL, Severity.CRITICAL));

        awaitTotals("2", "60", "0", "0", "938");
        assertThat(browser.find("h1").getText()).isEqualTo("62 bridges need attention");
        assertThat(rows()).hasSize(50).startsWith("b873", "b100", "b000");

        browser.find("#next").sendKeys(Keys.ENTER);
        browser.find("#previous");
        assertThat(browser.find("#pager").getText()).contains("51 to 100 of 1,000");
        assertThat(browser.find("#hidden-critical").getText()).startsWith("2 critical bridges");

        browser.find("#q").sendKeys("MUHLBACH b99", Keys.ENTER);
        await().untilAsserted(() -> assertThat(rows()).containsExactlyElementsOf(ids.subList(990, 1000)));
        awaitTotals("2", "60", "0", "0", "938");

        open("/?tag=line-3&condition=critical");
        assertThat(rows()).containsExactly("b873");
        publish(Examples.alert("b500", AlertKind.SLIDING_GAP, Severity.CRITICAL, Severity.CRITICAL));
        awaitTotals("3", "60", "0", "0", "937");
        browser.find("#bridge-b873 a").sendKeys(Keys.ENTER);
        assertThat(browser.find("#bridge .verdict").getText()).contains("Critical", "B1 · Seized");
    }

    @Test
    @Order(2)
    void withoutKafkaSendersAreToldToRetryAndPagesSayThatNothingIsNew() {
        register("outage");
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

        // A live page may have had a request fail meanwhile.
        open("/sign-in");
        browser.consoleErrors();
    }

    private static Description described(String id) {
        String file =
                Examples.file(id).replace("Over the mill stream", "Mühlbach") + "tags: [line-" + id.charAt(3) + "]";
        return new Description(1, Examples.RAISED, Examples.parse(file));
    }

    private static List<String> rows() {
        return browser.attributes("[data-bridge]", "data-bridge");
    }

    private static void awaitTotals(String... counts) {
        await().untilAsserted(() -> assertThat(browser.findAll("#totals strong"))
                .extracting(total -> total.getText())
                .containsExactly(counts));
    }
}
