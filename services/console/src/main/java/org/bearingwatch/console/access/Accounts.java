package org.bearingwatch.console.access;

import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import org.bearingwatch.model.Language;
import org.jspecify.annotations.Nullable;

/** The people who can sign in. */
@Named
@Singleton
public final class Accounts {
    private final AccessFeed access;

    /** @param mail for messages; only administrators may be shown it */
    public record Person(
            String account, String name, @Nullable String mail, Language language) {}

    Accounts(AccessFeed access) {
        this.access = access;
    }

    /** The enabled accounts of crew or above, by name. */
    public List<Person> assignable() {
        return access.current()
                .accounts()
                .filter(account -> !account.disabled() && account.role().includes(Role.CREW))
                .map(account -> new Person(account.id(), account.name(), account.mail(), account.language()))
                .sorted(Comparator.comparing(Person::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    /** Also of a disabled account. What is no account, such as the first administrator, keeps its id. */
    public String nameOf(String account) {
        return access.current().account(account).map(Account::name).orElse(account);
    }

    /** False also while that is not known yet. */
    public boolean areNone() {
        return access.isReady() && access.current().accounts().findAny().isEmpty();
    }
}
