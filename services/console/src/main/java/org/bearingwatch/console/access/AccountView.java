package org.bearingwatch.console.access;

import org.bearingwatch.model.Language;
import org.jspecify.annotations.Nullable;

/** @param external whether it signs in through the OIDC provider, which then sets its name and role */
public record AccountView(
        String id,
        String name,
        @Nullable String mail,
        Language language,
        Role role,
        boolean disabled,
        boolean external) {
    static AccountView of(Account account) {
        return new AccountView(
                account.id(),
                account.name(),
                account.mail(),
                account.language(),
                account.role(),
                account.disabled(),
                account.subject() != null);
    }
}
