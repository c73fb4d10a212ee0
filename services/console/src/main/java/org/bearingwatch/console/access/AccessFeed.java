package org.bearingwatch.console.access;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.function.Function;
import org.bearingwatch.console.Problem;
import org.bearingwatch.console.api.Outbox;
import org.bearingwatch.console.state.Changes;
import org.bearingwatch.console.state.Feed;
import org.bearingwatch.messaging.Cluster;
import org.jspecify.annotations.Nullable;

/** Reads and writes the access topic. A write returns once it is in force on this console. */
@Singleton
final class AccessFeed extends Feed<Directory> {
    private final Cluster cluster;
    private final Changes changes;
    private final Outbox outbox;
    private final Clock clock;

    AccessFeed(Cluster cluster, Changes changes, Outbox outbox, Clock clock) {
        super("accounts");
        this.cluster = cluster;
        this.changes = changes;
        this.outbox = outbox;
        this.clock = clock;
    }

    @Override
    protected void run() {
        follow(cluster, AccessChange.TOPIC, new Directory(), (directory, change) -> {
            directory.apply(change);
            changes.note();
        });
    }

    /** One at a time, so that a change of password cannot undo the disabling of its account. */
    synchronized Account change(String by, Function<Directory, Account> change) throws InterruptedException {
        Account account = change.apply(current());
        write(AccessChange.Part.ACCOUNT, account.id(), account, null, by);
        return account;
    }

    void add(Token token) throws InterruptedException {
        write(AccessChange.Part.TOKEN, token.id(), null, token, token.createdBy());
    }

    void revoke(Token token, String by) throws InterruptedException {
        write(AccessChange.Part.TOKEN, token.id(), null, null, by);
    }

    /** Holds on this console at once, even if Kafka then fails. */
    void signOut(String session, String by) {
        AccessChange change = new AccessChange(AccessChange.Part.SIGN_OUT, session, null, null, now(), by);
        current().apply(change);
        outbox.write(AccessChange.TOPIC.record(change));
    }

    Instant now() {
        return clock.instant().truncatedTo(ChronoUnit.MILLIS);
    }

    private void write(AccessChange.Part part, String id, @Nullable Account account, @Nullable Token token, String by)
            throws InterruptedException {
        AccessChange change = new AccessChange(part, id, account, token, now(), by);
        outbox.write(AccessChange.TOPIC.record(change));
        if (!waitFor(directory -> directory.reflects(change), Outbox.ECHO_PATIENCE)) {
            throw Problem.unavailable("Kafka has the change, but it is not in force yet.");
        }
    }
}
