package org.bearingwatch.console.access;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.bearingwatch.model.Language;
import org.jspecify.annotations.Nullable;

/**
 * A person, as stored. Replies and pages get an {@link AccountView}.
 *
 * @param subject for an account of the OIDC provider, which has no password
 * @param sessionStamp goes into each session's signature, so a new one ends them all
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
record Account(
        String id,
        String name,
        @Nullable String mail,
        Language language,
        Role role,
        boolean disabled,
        @Nullable String passwordHash,
        @Nullable String subject,
        String sessionStamp) {
    /** Starts the id of each account that the OIDC provider has named. */
    static final String EXTERNAL = "sso.";

    static final int LONGEST_NAME = 200;

    static String newStamp() {
        return Credentials.random(12);
    }

    Account withSessionsEnded(@Nullable String newPasswordHash) {
        return new Account(id, name, mail, language, role, disabled, newPasswordHash, subject, newStamp());
    }

    @Override
    public String toString() {
        return "Account " + id;
    }
}
