package org.bearingwatch.console.access;

import jakarta.inject.Singleton;
import java.util.List;
import org.bearingwatch.model.Language;
import org.jspecify.annotations.Nullable;

/** The people who can sign in. */
@Singleton
public final class Accounts {
    /** @param mail for messages; only administrators may be shown it */
    public record Person(
            String account, String name, @Nullable String mail, Language language) {}

    /** The enabled accounts of crew or above, by name. */
    public List<Person> assignable() {
        return List.of();
    }
}
