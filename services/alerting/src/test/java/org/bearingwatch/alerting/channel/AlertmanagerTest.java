package org.bearingwatch.alerting.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.bearingwatch.alerting.Examples;
import org.bearingwatch.alerting.delivery.Dispatch;
import org.bearingwatch.alerting.delivery.Outcome;
import org.bearingwatch.model.delivery.Channel;
import org.bearingwatch.model.delivery.Notification;
import org.bearingwatch.model.delivery.Reason;
import org.bearingwatch.model.delivery.Receiver;
import org.bearingwatch.testkit.TestEnvironment;
import org.bearingwatch.testkit.TestReceiver;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Against Debian's prometheus-alertmanager, which passes what it gets on to a webhook. */
class AlertmanagerTest {
    private final TestReceiver pager = new TestReceiver();
    private final Channels channels = new Channels(Dispatches.LINKS, null, Duration.ofSeconds(20));
    private final String listen = "127.0.0.1:" + TestEnvironment.freePort();
    private final Receiver receiver = Examples.receiver("am", Channel.ALERTMANAGER, "http://" + listen + "/");
    private Process alertmanager;

    @BeforeEach
    void start() throws IOException {
        Path folder = TestEnvironment.scratch("alertmanager");
        Path settings = Files.writeString(folder.resolve("alertmanager.yml"), """
                route: {receiver: pager, group_by: ['...'], group_wait: 10ms, group_interval: 100ms}
                receivers: [{name: pager, webhook_configs: [{url: '%s'}]}]
                """.formatted(pager.url("/page")));
        alertmanager = new ProcessBuilder(
                        "prometheus-alertmanager",
                        "--config.file=" + settings,
                        "--storage.path=" + folder,
                        "--web.listen-address=" + listen,
                        "--cluster.listen-address=")
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        await().atMost(Duration.ofMinutes(1))
                .until(() -> channels.send(Dispatches.of(receiver)).join().equals(Outcome.DELIVERED));
        awaitPages("firing test advisory");
    }

    @AfterEach
    void stop() {
        alertmanager.destroyForcibly();
        channels.close();
        pager.close();
    }

    private void awaitPages(String... expected) {
        await().atMost(Duration.ofMinutes(1)).untilAsserted(() -> {
            List<String> pages = new ArrayList<>();
            for (TestReceiver.Request request : pager.requests("/page")) {
                JsonNode alert = request.json().at("/alerts/0");
                pages.add(alert.path("status").asText() + " "
                        + alert.at("/labels/alertname").asText() + " "
                        + alert.at("/labels/severity").asText());
            }
            assertThat(pages).contains(expected);
        });
    }

    @Test
    void anAlertFiresGetsWorseAndResolves() throws IOException {
        Notification.Item warning = Dispatches.item(Reason.RAISED, Dispatches.MILL, 57);
        assertThat(channels.send(Dispatches.of(receiver, warning)).join()).isEqualTo(Outcome.DELIVERED);
        awaitPages("firing movement.capacity warning");
        JsonNode alert = pager.requests("/page").get(1).json().at("/alerts/0");
        assertThat(alert.at("/labels/tags").asText()).isEqualTo(",north,");
        assertThat(alert.at("/annotations/value").asText()).isEqualTo("+57 mm");
        assertThat(alert.path("generatorURL").asText())
                .contains("/alerts/" + warning.alert().finding().id());

        Dispatch worse = Dispatches.of(receiver, Dispatches.item(Reason.WORSENED, Dispatches.MILL, 57, 61));
        channels.send(new Dispatch(receiver, worse.notification(), List.of(warning), worse.at()))
                .join();
        awaitPages("resolved movement.capacity warning", "firing movement.capacity critical");

        channels.send(Dispatches.of(
                        receiver, Dispatches.item(Reason.CLEARED, Dispatches.MILL, 57, 61, 57, 53, 49, 45, 41, 37)))
                .join();
        awaitPages("resolved movement.capacity critical");

        Notification nothing = new Notification("k", "am", null, Notification.Purpose.HEARTBEAT, worse.at(), List.of());
        assertThat(channels.send(new Dispatch(receiver, nothing, List.of(), worse.at()))
                        .join())
                .isEqualTo(Outcome.DELIVERED);
    }

    @Test
    void aBreachThatIsAlreadyOverStillPages() {
        channels.send(Dispatches.of(receiver, Dispatches.item(Reason.RAISED, Dispatches.MILL, 41, 37)))
                .join();

        awaitPages("firing movement.capacity warning");
    }
}
