package org.bearingwatch.alerting.channel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bearingwatch.alerting.Examples;
import org.bearingwatch.alerting.delivery.Outcome;
import org.bearingwatch.model.delivery.Channel;
import org.bearingwatch.model.delivery.Notification;
import org.bearingwatch.model.delivery.Reason;
import org.bearingwatch.model.delivery.Receiver;
import org.bearingwatch.testkit.Schemas;
import org.bearingwatch.testkit.TestReceiver;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class WebhookTest {
    private static final String SECRET = "whsec_MfKQ9r8GKYqrTwjUPD8ILPZIo2LaLaSw";

    private final TestReceiver server = new TestReceiver();
    private final Channels channels = new Channels(Dispatches.LINKS, null, Duration.ofSeconds(20));
    private final Notification.Item item = Dispatches.item(Reason.RAISED, Dispatches.MILL, 41);

    @AfterEach
    void stop() {
        channels.close();
        server.close();
    }

    private Outcome send(Channel channel, String url, Notification.Item... items) {
        return channels.send(Dispatches.of(new Receiver("crew", null, channel, null, null, url, SECRET), items))
                .join();
    }

    @Test
    void theSignatureIsThatOfTheStandardWebhooksExample() {
        assertThat(Signature.of(
                        SECRET, "msg_p5jXN8AQM9LWM0D4loKWxJek", 1614265330, "{\"test\": 2432232314}".getBytes(UTF_8)))
                .isEqualTo("v1,g0hM9SsE+OTPJTGt/tmIKtSyZlE3uFJELVlNIOLJ1OE=");
    }

    @Test
    void aWebhookIsSignedAndCarriesItsKey() throws IOException {
        assertThat(send(Channel.WEBHOOK, server.url("/hook"), item)).isEqualTo(Outcome.DELIVERED);

        TestReceiver.Request request = server.requests("/hook").get(0);
        long second = Long.parseLong(request.headers().getFirst("webhook-timestamp"));
        assertThat(request.headers().getFirst("webhook-signature"))
                .isEqualTo(Signature.of(SECRET, "key-1", second, request.body().getBytes(UTF_8)));
        assertThat(request.headers().getFirst("Idempotency-Key"))
                .isEqualTo("key-1")
                .isEqualTo(request.headers().getFirst("webhook-id"));
        assertThat(Schemas.violations("webhook", request.body())).isEmpty();
        assertThat(request.json().at("/alerts/0/value").asDouble()).isEqualTo(41);
        assertThat(request.body()).doesNotContain(SECRET);
    }

    @Test
    void aRedirectIsNotFollowed() {
        server.answer("/hook", 307, Map.of("Location", server.url("/elsewhere")));

        assertThat(send(Channel.WEBHOOK, server.url("/hook"), item).error()).contains("307", "not followed");
        assertThat(server.requests("/elsewhere")).isEmpty();
    }

    @Test
    void failuresAreToldApartAndNeverQuoteTheUrl() {
        server.answer("/busy", 429, Map.of("Retry-After", "120"));
        server.answer("/token", 404, Map.of());

        assertThat(send(Channel.SLACK, server.url("/busy"), item))
                .isEqualTo(new Outcome(Outcome.Kind.UNAVAILABLE, "HTTP 429.", List.of(), Duration.ofMinutes(2)));
        assertThat(send(Channel.SLACK, server.url("/token"), item)).isEqualTo(Outcome.refused("HTTP 404."));
        String url = server.url("/token");
        server.close();
        assertThat(send(Channel.SLACK, url, item).kind()).isEqualTo(Outcome.Kind.UNAVAILABLE);
        assertThat(send(Channel.SLACK, url, item).error()).doesNotContain("token");
    }

    @Test
    void aReceiverThatNeverAnswersIsGivenUpOn() {
        server.answer("/hook", TestReceiver.NO_ANSWER, Map.of());
        try (Channels impatient = new Channels(Dispatches.LINKS, null, Duration.ofMillis(300))) {
            assertThat(impatient
                            .send(Dispatches.of(Examples.receiver("crew", Channel.WEBHOOK, server.url("/hook"))))
                            .join()
                            .kind())
                    .isEqualTo(Outcome.Kind.UNAVAILABLE);
        }
    }

    @Test
    void inChatsUsersWordsAreNoMarkupAndLongMessagesFit() throws IOException {
        String name = "<!channel> [x](https://example.org)";
        Notification.Item[] many = IntStream.range(0, 40)
                .mapToObj(number ->
                        Dispatches.item(Reason.RAISED, Examples.bridge("b" + number, "'" + name + "'", ""), 41))
                .toArray(Notification.Item[]::new);

        send(Channel.SLACK, server.url("/slack"), many);
        send(Channel.TEAMS, server.url("/teams"), many);

        JsonNode slack = server.requests("/slack").get(0).json();
        assertThat(slack.path("text").asText()).contains("&lt;!channel&gt;");
        assertThat(slack.path("blocks").size()).isLessThanOrEqualTo(50);
        assertThat(slack.path("blocks").toString())
                .contains("31 more in the console", "|Open and acknowledge>", "|Map>");
        assertThat(slack.path("blocks"))
                .filteredOn(block -> block.toString().contains("channel"))
                .isNotEmpty()
                .allMatch(block -> block.at("/text/type").asText().equals("plain_text"));
        TestReceiver.Request teams = server.requests("/teams").get(0);
        JsonNode attachment = teams.json().at("/attachments/0");
        assertThat(teams.body().getBytes(UTF_8).length).isLessThan(28_000);
        assertThat(attachment.path("contentType").asText()).isEqualTo("application/vnd.microsoft.card.adaptive");
        assertThat(attachment.at("/content/body/0/inlines/0"))
                .extracting(JsonNode::asText)
                .startsWith("TextRun", name);
        assertThat(attachment.at("/content/actions/0/url").asText())
                .isEqualTo("https://console.example.org/alerts?lang=en");
    }
}
