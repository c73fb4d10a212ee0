package org.bearingwatch.alerting.channel;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bearingwatch.alerting.delivery.Dispatch;
import org.bearingwatch.alerting.delivery.Outcome;
import org.bearingwatch.alerting.delivery.Transport;
import org.bearingwatch.alerting.message.Composer;
import org.bearingwatch.alerting.message.ConsoleLinks;
import org.bearingwatch.alerting.message.Message;
import org.bearingwatch.alerting.message.SlackBlocks;
import org.bearingwatch.alerting.message.TeamsCard;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.delivery.Receiver;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sends each message in its receiver's own format, on a thread of its own. */
public final class Channels implements Transport, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Channels.class);

    /** A peer that drips its answers outlasts the timeout of every single step. */
    private static final int STEPS_OF_PATIENCE = 6;

    private final ConsoleLinks links;
    private final Http http;
    private final @Nullable Mailer mailer;
    private final Duration patience;

    /** A receiver has one attempt under way at a time, which bounds the threads. */
    private final ExecutorService threads = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "delivery-attempt");
        thread.setDaemon(true);
        return thread;
    });

    /** @param patience for each step of an attempt */
    public Channels(ConsoleLinks links, @Nullable Smtp smtp, Duration patience) {
        this.links = links;
        this.http = new Http(patience);
        this.mailer = smtp == null ? null : new Mailer(smtp, patience);
        this.patience = patience;
    }

    @Override
    public CompletableFuture<Outcome> send(Dispatch dispatch) {
        return CompletableFuture.supplyAsync(() -> attempt(dispatch), threads)
                .completeOnTimeout(
                        Outcome.unavailable("The receiver took too long."),
                        patience.multipliedBy(STEPS_OF_PATIENCE).toMillis(),
                        TimeUnit.MILLISECONDS)
                .exceptionally(failure -> {
                    // Its message could quote a secret; where it arose cannot.
                    Throwable cause = requireNonNullElse(failure.getCause(), failure);
                    LOG.error(
                            "Could not build the message for {}: {} at {}",
                            dispatch.receiver(),
                            cause.getClass().getName(),
                            Stream.of(cause.getStackTrace()).limit(8).toList());
                    return Outcome.refused("The message could not be built. See the alerting service's log.");
                });
    }

    private Outcome attempt(Dispatch dispatch) {
        Receiver receiver = dispatch.receiver();
        String url = requireNonNullElse(receiver.url(), "");
        Supplier<Message> message = () -> new Composer(receiver.language(), links).compose(dispatch.notification());
        try {
            return switch (receiver.channel()) {
                case MAIL ->
                    mailer == null
                            ? Outcome.unavailable(
                                    "No mail server is set: give the alerting service BEARINGWATCH_SMTP_HOST.")
                            : mailer.send(dispatch, message.get());
                case WEBHOOK -> webhook(dispatch, url, json(WebhookBody.of(dispatch, message.get(), links)));
                case SLACK -> http.post(url, List.of(), json(SlackBlocks.of(message.get())));
                case TEAMS -> http.post(url, List.of(), json(TeamsCard.of(message.get())));
                case ALERTMANAGER ->
                    http.post(alertsUrl(url), bearer(receiver), json(AlertmanagerAlert.of(dispatch, links)));
                case HEARTBEAT -> http.post(url, bearer(receiver), json(new Beat("bearingwatch", dispatch.at())));
            };
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Outcome.unavailable("The alerting service was stopping.");
        }
    }

    private record Beat(String source, Instant at) {}

    private Outcome webhook(Dispatch dispatch, String url, byte[] body) throws InterruptedException {
        String key = dispatch.notification().key();
        long second = dispatch.at().getEpochSecond();
        List<Http.Header> headers = new ArrayList<>(List.of(
                new Http.Header("Idempotency-Key", key),
                new Http.Header("webhook-id", key),
                new Http.Header("webhook-timestamp", Long.toString(second))));
        String secret = dispatch.receiver().secret();
        if (secret != null) {
            headers.add(new Http.Header("webhook-signature", Signature.of(secret, key, second, body)));
        }
        return http.post(url, headers, body);
    }

    private static String alertsUrl(String base) {
        return base.replaceFirst("(/api/v2/alerts)?/*$", "") + "/api/v2/alerts";
    }

    private static List<Http.Header> bearer(Receiver receiver) {
        return receiver.secret() == null
                ? List.of()
                : List.of(new Http.Header("Authorization", "Bearer " + receiver.secret()));
    }

    private static byte[] json(Object value) {
        try {
            return Json.mapper().writeValueAsBytes(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }
}
