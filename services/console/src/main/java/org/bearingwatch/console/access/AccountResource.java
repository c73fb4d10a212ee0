package org.bearingwatch.console.access;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bearingwatch.console.Links;
import org.bearingwatch.console.api.Page;
import org.bearingwatch.console.forms.Fields;
import org.bearingwatch.console.forms.Forms;
import org.bearingwatch.model.Language;
import org.bearingwatch.model.delivery.Targets;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Accounts are disabled and never deleted, so an id in a record always means the same person. */
@Path(Links.API + "/accounts")
@Needs(Role.ADMINISTRATOR)
public final class AccountResource {
    private static final Pattern LOCAL_ID = Pattern.compile("[a-z0-9][a-z0-9._-]{0,63}");

    private final AccessFeed access;
    private final Forms forms;
    private final Caller caller;

    AccountResource(AccessFeed access, Forms forms, Caller caller) {
        this.access = access;
        this.forms = forms;
        this.caller = caller;
    }

    @GET
    public Page<AccountView> list(@RestQuery @Nullable String after, @RestQuery @Nullable String limit) {
        Stream<AccountView> rest = access.current()
                .accounts()
                .filter(account -> after == null || account.id().compareTo(after) > 0)
                .map(AccountView::of);
        return Page.of(rest, limit, Links.API + "/accounts", AccountView::id);
    }

    @GET
    @Path("{id}")
    public AccountView get(@RestPath String id) {
        return access.current()
                .account(id)
                .map(AccountView::of)
                .orElseThrow(() -> forms.refusal(404, "There is no account %s.", "Es gibt kein Konto %s.", id));
    }

    @PUT
    @Path("{id}")
    public RestResponse<AccountView> put(
            @RestPath String id, @RestHeader("If-None-Match") @Nullable String ifNoneMatch, InputStream body)
            throws IOException, InterruptedException {
        Fields fields = forms.read(body, "id", "name", "mail", "language", "role", "disabled", "password", "external");
        String newHash = Passwords.hashOfNew(fields);
        boolean created = access.current().account(id).isEmpty();
        Account saved = access.change(caller.account(), directory -> {
            forms.requireNewIfAsked(ifNoneMatch, directory.account(id).isPresent());
            return read(id, fields, newHash, directory.account(id));
        });
        return Forms.saved(AccountView.of(saved), created);
    }

    private Account read(String id, Fields fields, @Nullable String newHash, Optional<Account> before) {
        if (before.isEmpty()) {
            checkNewId(id, fields);
            fields.required("password", newHash, "");
        }
        fields.requireId(id);
        String name = fields.required("name", fields.line("name", Account.LONGEST_NAME), "");
        Role role = fields.required("role", fields.choice("role", Role.values()), Role.VIEWER);
        String mail = fields.line("mail", 254);
        if (mail != null && !Targets.isMailAddress(mail)) {
            fields.refuse("mail", "is not a mail address", "ist keine E-Mail-Adresse");
        }
        // Leaving the field out must not let someone back in.
        boolean disabled = fields.flag("disabled", before.map(Account::disabled).orElse(false));
        if (disabled && id.equals(caller.account())) {
            fields.refuse("disabled", "cannot be set on your own account", "ist für das eigene Konto nicht möglich");
        }
        Language language = requireNonNullElse(fields.choice("language", Language.values()), Language.EN);
        before.filter(account -> account.subject() != null).ifPresent(account -> {
            refuseIfChanged(fields, "password", newHash != null);
            refuseIfChanged(fields, "name", !name.equals(account.name()));
            refuseIfChanged(fields, "role", role != account.role());
        });
        fields.requireSound();
        return new Account(
                id,
                name,
                mail,
                language,
                role,
                disabled,
                newHash != null ? newHash : before.map(Account::passwordHash).orElse(null),
                before.map(Account::subject).orElse(null),
                before.filter(account -> newHash == null && !disabled)
                        .map(Account::sessionStamp)
                        .orElseGet(Account::newStamp));
    }

    private static void checkNewId(String id, Fields fields) {
        if (!LOCAL_ID.matcher(id).matches()) {
            fields.refuse(
                    "id",
                    "must be 1 to 64 of a-z, 0-9, '.', '_' and '-', starting with a letter or digit",
                    "muss aus 1 bis 64 Zeichen a-z, 0-9, „.“, „_“ und „-“ bestehen und mit Buchstabe oder Ziffer beginnen");
        } else if (id.equals(Identity.FIRST_ADMINISTRATOR) || id.startsWith(Account.EXTERNAL)) {
            fields.refuse(
                    "id",
                    "is reserved for the first administrator's token or for single sign-on",
                    "ist für das Administrator-Token oder für Single Sign-on reserviert");
        }
    }

    private static void refuseIfChanged(Fields fields, String name, boolean changed) {
        if (changed) {
            fields.refuse(name, "is set by the single sign-on provider", "wird vom Single-Sign-on-Anbieter festgelegt");
        }
    }
}
