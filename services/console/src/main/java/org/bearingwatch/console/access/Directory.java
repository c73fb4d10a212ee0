package org.bearingwatch.console.access;

import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Stream;

/** All accounts and tokens, and the sessions that were ended before their time. Thread-safe. */
final class Directory {
    private final Map<String, Account> accounts = new ConcurrentSkipListMap<>();
    private final Map<String, Token> tokens = new ConcurrentHashMap<>();
    private final Map<String, Instant> signOuts = new ConcurrentHashMap<>();

    void apply(AccessChange change) {
        switch (change.part()) {
            case ACCOUNT -> accounts.compute(change.id(), (id, before) -> change.account());
            case TOKEN -> tokens.compute(change.id(), (id, before) -> change.token());
            case SIGN_OUT -> {
                signOuts.values().removeIf(change.at().minus(Sessions.LIFETIME)::isAfter);
                signOuts.put(change.id(), change.at());
            }
        }
    }

    boolean reflects(AccessChange change) {
        return switch (change.part()) {
            case ACCOUNT -> Objects.equals(accounts.get(change.id()), change.account());
            case TOKEN -> Objects.equals(tokens.get(change.id()), change.token());
            case SIGN_OUT -> isSignedOut(change.id());
        };
    }

    Optional<Account> account(String id) {
        return Optional.ofNullable(accounts.get(id));
    }

    Optional<Account> enabledAccount(String id) {
        return account(id).filter(account -> !account.disabled());
    }

    /** In order of id. */
    Stream<Account> accounts() {
        return accounts.values().stream();
    }

    Optional<Token> token(String id) {
        return Optional.ofNullable(tokens.get(id));
    }

    Stream<Token> tokens() {
        return tokens.values().stream();
    }

    boolean isSignedOut(String session) {
        return signOuts.containsKey(session);
    }
}
