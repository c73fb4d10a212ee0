package org.bearingwatch.console.routing;

import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bearingwatch.console.access.Accounts;
import org.bearingwatch.console.access.Caller;
import org.bearingwatch.model.delivery.Channel;
import org.bearingwatch.model.delivery.Delivery;
import org.bearingwatch.model.delivery.Notification;
import org.bearingwatch.model.delivery.Receiver;
import org.jspecify.annotations.Nullable;

/** What the caller may see of receivers and deliveries. Nothing else hands them out. */
@Singleton
final class Deliveries {
    private static final Comparator<Delivery> NEWEST_FIRST =
            Comparator.comparing(Deliveries::place).reversed();

    private static final String PERSON = "account:";
    private static final String HIDDEN = "…";
    private static final Pattern MAIL_ADDRESS = Pattern.compile("(?<![^\\s<>,;])[^\\s<>,;@]*+@[^\\s<>,;]++");
    private static final Pattern URL = Pattern.compile("(?i)(https?://)(?:[^\\s/@]*+@)?([^\\s/?#:]*+)\\S*+");

    /** A person cannot be sent a test, so nothing else would end the notice. */
    private static final Duration PERSON_FAILS_FOR = Duration.ofDays(1);

    private final RoutingFeed routing;
    private final DeliveryFeed feed;
    private final Accounts accounts;
    private final Caller caller;
    private final Clock clock;

    Deliveries(RoutingFeed routing, DeliveryFeed feed, Accounts accounts, Caller caller, Clock clock) {
        this.routing = routing;
        this.feed = feed;
        this.accounts = accounts;
        this.caller = caller;
        this.clock = clock;
    }

    /** Sorts as text in order of time. */
    static String place(Delivery delivery) {
        return String.format(Locale.ROOT, "%015d_%s", delivery.createdAt().toEpochMilli(), delivery.key());
    }

    Stream<Delivery> newestFirst(Predicate<Delivery> wanted) {
        return feed.current().values().stream()
                .flatMap(log -> log.all().stream())
                .filter(wanted)
                .sorted(NEWEST_FIRST)
                .map(delivery -> new Delivery(
                        delivery.key(),
                        delivery.receiver(),
                        delivery.purpose(),
                        delivery.bridges(),
                        delivery.alerts(),
                        delivery.state(),
                        delivery.createdAt(),
                        delivery.attempts(),
                        delivery.lastAttemptAt(),
                        delivery.nextAttemptAt(),
                        errorOf(delivery)));
    }

    List<ReceiverView> receivers() {
        return routing.routing().receivers().values().stream().map(this::view).toList();
    }

    ReceiverView view(Receiver receiver) {
        ReceiverLog log = feed.of(receiver.id());
        Optional<Delivery> failure = failure(receiver.id());
        ReceiverView.State calm =
                log.lastDeliveredAt() == null ? ReceiverView.State.UNTRIED : ReceiverView.State.WORKING;
        URI url = receiver.url() == null ? null : URI.create(receiver.url());
        return new ReceiverView(
                receiver.id(),
                receiver.name(),
                receiver.channel(),
                receiver.language(),
                caller.isAdministrator() ? receiver.addresses() : null,
                url == null ? null : url.getScheme() + "://" + url.getHost(),
                receiver.secret() != null,
                new ReceiverView.Health(
                        failure.isPresent() ? ReceiverView.State.FAILING : calm,
                        log.pending(),
                        log.lastDeliveredAt(),
                        failure.map(this::errorOf).orElse(null)));
    }

    /** The names of those whom messages do not reach. */
    List<String> failing() {
        return feed.current().keySet().stream()
                .filter(id -> failure(id).isPresent())
                .map(this::nameOf)
                .toList();
    }

    String nameOf(String id) {
        Receiver receiver = routing.routing().receivers().get(id);
        if (receiver != null) {
            return receiver.name();
        }
        return id.startsWith(PERSON) ? accounts.nameOf(id.substring(PERSON.length())) : id;
    }

    private Optional<Delivery> failure(String id) {
        if (id.startsWith(PERSON)) {
            Instant since = clock.instant().minus(PERSON_FAILS_FOR);
            return feed.of(id).failure(delivery -> ReceiverLog.timeOf(delivery).isAfter(since));
        }
        Receiver receiver = routing.routing().receivers().get(id);
        if (receiver == null) {
            return Optional.empty();
        }
        // After a change of channel, no later call replaces a failed one.
        boolean calledRegularly = receiver.channel() == Channel.HEARTBEAT || receiver.channel() == Channel.ALERTMANAGER;
        return feed.of(id).failure(delivery -> calledRegularly || delivery.purpose() != Notification.Purpose.HEARTBEAT);
    }

    /** An error may quote the other side's answer, which may quote what it was sent. */
    @Nullable
    String errorOf(Delivery delivery) {
        String error = delivery.error();
        if (error == null) {
            return null;
        }
        Receiver receiver = routing.routing().receivers().get(delivery.receiver());
        if (receiver != null && receiver.secret() != null) {
            error = error.replace(receiver.secret(), HIDDEN);
        }
        error = URL.matcher(error).replaceAll("$1$2");
        return caller.isAdministrator() ? error : MAIL_ADDRESS.matcher(error).replaceAll(HIDDEN);
    }
}
