package org.bearingwatch.console.access;

import static java.util.Objects.requireNonNull;

import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.bearingwatch.console.Links;
import org.bearingwatch.console.forms.Fields;
import org.bearingwatch.console.forms.Forms;

/** The caller's own account. */
@Path(Links.API + "/me")
@Needs(Role.VIEWER)
public final class MeResource {
    private final AccessFeed access;
    private final Sessions sessions;
    private final Throttle throttle;
    private final Forms forms;
    private final Caller caller;

    /** @param role with a personal token, what that token may do */
    public record Me(String account, String name, Role role, boolean hasPassword) {}

    MeResource(AccessFeed access, Sessions sessions, Throttle throttle, Forms forms, Caller caller) {
        this.access = access;
        this.sessions = sessions;
        this.throttle = throttle;
        this.forms = forms;
        this.caller = caller;
    }

    @GET
    public Me get() {
        return new Me(
                caller.account(),
                caller.name(),
                requireNonNull(caller.identity().role()),
                passwordHash().isPresent());
    }

    /** Ends all of the account's sessions. The one that asked gets a new one. */
    @PUT
    @Path("password")
    public void changePassword(InputStream body, HttpServerRequest request) throws IOException, InterruptedException {
        Fields fields = forms.read(body, "current", "password");
        String oldHash = passwordHash()
                .orElseThrow(() -> forms.refusal(
                        409, "You do not sign in with a password.", "Sie melden sich nicht mit einem Passwort an."));
        String current = fields.required("current", fields.verbatim("current", Passwords.LONGEST), "");
        String newHash = fields.required("password", Passwords.hashOfNew(fields), "");
        fields.requireSound();
        List<Throttle.Allowance> allowance = List.of(Throttle.Allowance.ofBrowser("of " + caller.account()));
        if (!throttle.charge(allowance, access.now())) {
            throw forms.refusal(
                    429,
                    "Too many wrong passwords. Try again in a minute.",
                    "Zu viele falsche Passwörter. Bitte in einer Minute erneut versuchen.");
        }
        boolean right = Passwords.matches(current, oldHash);
        Account changed = access.change(caller.account(), directory -> {
            Account account = directory.account(caller.account()).orElseThrow();
            if (!right || !oldHash.equals(account.passwordHash())) {
                fields.refuse("current", "is not your present password", "ist nicht Ihr bisheriges Passwort");
            }
            fields.requireSound();
            return account.withSessionsEnded(newHash);
        });
        throttle.refund(allowance);
        if (caller.identity().session() != null) {
            sessions.open(request, changed);
        }
    }

    private Optional<String> passwordHash() {
        return access.current().account(caller.account()).map(Account::passwordHash);
    }
}
