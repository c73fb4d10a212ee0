package org.bearingwatch.console.access;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import java.util.Locale;
import java.util.Optional;
import org.bearingwatch.model.Language;
import org.bearingwatch.model.Sha256;
import org.bearingwatch.model.delivery.Targets;

/** Keeps an account for each person whom the OIDC provider has vouched for. It never joins one to a local account. */
@Singleton
final class ExternalAccounts {
    private static final int LONGEST_USER_NAME = 40;
    private static final String BY = "oidc";

    private final AccessFeed access;
    private final OidcSettings settings;

    ExternalAccounts(AccessFeed access, OidcSettings settings) {
        this.access = access;
        this.settings = settings;
    }

    /** Empty if the person has no role, or an administrator has disabled the account. */
    Optional<Account> admit(JsonNode claims, Language language) throws InterruptedException {
        String subject = claims.path("iss").asText() + " " + claims.path("sub").asText();
        Optional<Role> role = settings.roleIn(claims);
        if (role.isEmpty()) {
            withdraw(subject);
            return Optional.empty();
        }
        Account account = access.change(BY, directory -> {
            Optional<Account> before = find(directory, subject);
            String id = before.map(Account::id).orElseGet(() -> freeId(directory, claims, subject));
            String name = cut(
                    claims.path("name").asText("").replaceAll("\\p{Cc}", " ").strip(), Account.LONGEST_NAME);
            String mail = claims.path("email").asText("");
            boolean usable =
                    Targets.isMailAddress(mail) && claims.path("email_verified").asBoolean(true);
            return new Account(
                    id,
                    name.isEmpty() ? id : name,
                    usable ? mail : before.map(Account::mail).orElse(null),
                    before.map(Account::language).orElse(language),
                    role.get(),
                    before.map(Account::disabled).orElse(false),
                    null,
                    subject,
                    before.map(Account::sessionStamp).orElseGet(Account::newStamp));
        });
        return account.disabled() ? Optional.empty() : Optional.of(account);
    }

    /** Someone whose role the provider has taken away keeps neither sessions nor tokens. */
    private void withdraw(String subject) throws InterruptedException {
        Optional<String> id = find(access.current(), subject).map(Account::id);
        if (id.isPresent()) {
            access.change(
                    BY, directory -> directory.account(id.get()).orElseThrow().withSessionsEnded(null));
            for (Token token : access.current()
                    .tokens()
                    .filter(each -> each.isOwnedBy(id.get()))
                    .toList()) {
                access.revoke(token, BY);
            }
        }
    }

    private static Optional<Account> find(Directory directory, String subject) {
        return directory
                .accounts()
                .filter(account -> subject.equals(account.subject()))
                .findFirst();
    }

    private static String freeId(Directory directory, JsonNode claims, String subject) {
        String user = claims.path("preferred_username")
                .asText("")
                .toLowerCase(Locale.ROOT)
                .replaceAll("@.*|[^a-z0-9._-]", "");
        String id = Account.EXTERNAL + cut(user, LONGEST_USER_NAME);
        return user.isEmpty() || directory.account(id).isPresent() ? id + "-" + cut(Sha256.hex(subject), 12) : id;
    }

    private static String cut(String text, int longest) {
        return text.substring(0, Math.min(text.length(), longest));
    }
}
