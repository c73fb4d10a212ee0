package org.bearingwatch.console.routing;

import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.bearingwatch.console.api.Outbox;
import org.bearingwatch.console.api.Page;
import org.bearingwatch.console.language.PageLanguage;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.delivery.Delivery;
import org.bearingwatch.model.delivery.Notification;
import org.bearingwatch.model.report.Text;
import org.jspecify.annotations.Nullable;

/** Sends tests the way that alerts go, and waits for what comes of them. */
@Singleton
public final class TestMessages {
    /** The alerting service answers within 15 seconds, if it runs. */
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final DeliveryFeed feed;
    private final Deliveries deliveries;
    private final Outbox outbox;
    private final PageLanguage language;
    private final Clock clock;

    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Result(
            String receiver,
            String name,
            boolean delivered,
            @Nullable String error) {}

    TestMessages(DeliveryFeed feed, Deliveries deliveries, Outbox outbox, PageLanguage language, Clock clock) {
        this.feed = feed;
        this.deliveries = deliveries;
        this.outbox = outbox;
        this.language = language;
        this.clock = clock;
    }

    Page<Result> send(List<String> receivers) throws InterruptedException {
        feed.requireLoaded();
        Instant now = clock.instant().truncatedTo(ChronoUnit.MILLIS);
        List<Notification> tests = receivers.stream()
                .map(id -> Notification.test(UUID.randomUUID().toString(), id, now))
                .toList();
        tests.forEach(test -> outbox.write(Topics.NOTIFICATIONS.record(test)));
        feed.waitFor(logs -> tests.stream().allMatch(test -> outcome(test).isPresent()), PATIENCE);
        return new Page<>(tests.stream().map(this::result).toList(), null);
    }

    private Optional<Delivery> outcome(Notification test) {
        return feed.of(test.receiver()).find(test.key()).filter(ReceiverLog::isFinished);
    }

    private Result result(Notification test) {
        String name = deliveries.nameOf(test.receiver());
        Text unanswered = new Text(
                "The alerting service has not answered. Is it running?",
                "Der Meldedienst hat nicht geantwortet. Läuft er?");
        return outcome(test)
                .map(delivery -> new Result(
                        test.receiver(),
                        name,
                        delivery.state() == Delivery.State.DELIVERED,
                        deliveries.errorOf(delivery)))
                .orElseGet(() -> new Result(test.receiver(), name, false, unanswered.in(language.get())));
    }
}
