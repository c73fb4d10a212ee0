package org.bearingwatch.console.access;

import static java.util.Objects.requireNonNullElse;

import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.bearingwatch.console.pages.Pages;
import org.bearingwatch.model.report.Text;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/")
@Produces(Pages.HTML)
public final class SignInResource {
    private static final Duration BROWSER_REMEMBERED = Duration.ofDays(365);
    private static final Text STALE = new Text(
            "The form was out of date, or cookies are blocked. Try again.",
            "Das Formular war veraltet, oder Cookies sind gesperrt. Bitte erneut versuchen.");
    private static final Text THROTTLED = new Text(
            "Too many failed attempts. Try again in a minute.",
            "Zu viele Fehlversuche. Bitte in einer Minute erneut versuchen.");
    private static final Text WRONG_PASSWORD =
            new Text("The account or the password is wrong.", "Konto oder Passwort ist falsch.");
    private static final Text WRONG_TOKEN =
            new Text("That is not the token of this installation.", "Das ist nicht das Token dieser Installation.");

    private final Credentials credentials;
    private final Sessions sessions;
    private final SignedCookies cookies;
    private final AccessFeed access;
    private final Throttle throttle;
    private final SignInPage page;
    private final Caller caller;

    SignInResource(
            Credentials credentials,
            Sessions sessions,
            SignedCookies cookies,
            AccessFeed access,
            Throttle throttle,
            SignInPage page,
            Caller caller) {
        this.credentials = credentials;
        this.sessions = sessions;
        this.cookies = cookies;
        this.access = access;
        this.throttle = throttle;
        this.page = page;
        this.caller = caller;
    }

    @GET
    @Path("sign-in")
    @Open
    public String form(@RestQuery @Nullable String next, HttpServerRequest request) {
        return page.render(request, next, "", null);
    }

    @POST
    @Path("sign-in")
    @Open
    public Response signIn(
            @RestForm @Nullable String token,
            @RestForm @Nullable String account,
            @RestForm @Nullable String password,
            @RestForm @Nullable String next,
            @RestForm @Nullable String csrf,
            HttpServerRequest request) {
        String typed = requireNonNullElse(account, "").strip().toLowerCase(Locale.ROOT);
        if (!page.isOwnForm(request, csrf)) {
            return page.refuse(403, request, next, "", STALE);
        }
        String id = token == null ? typed : Identity.FIRST_ADMINISTRATOR;
        Optional<Account> known = access.current().enabledAccount(id);
        List<Throttle.Allowance> allowances = allowances(request, id, token != null);
        if (!throttle.charge(allowances, access.now())) {
            return page.refuse(429, request, next, typed, THROTTLED);
        }
        if (token != null && credentials.isAdminToken(token.strip())) {
            sessions.openForFirstAdministrator(request);
        } else if (token == null
                && Passwords.matches(
                        requireNonNullElse(password, ""),
                        known.map(Account::passwordHash).orElse(null))) {
            sessions.open(request, known.orElseThrow());
        } else {
            return page.refuse(403, request, next, typed, token == null ? WRONG_PASSWORD : WRONG_TOKEN);
        }
        throttle.refund(allowances);
        cookies.set(request, "browser", BROWSER_REMEMBERED, Credentials.random(16), id);
        return SignInPage.leadTo(next);
    }

    /** Guesses from elsewhere never hold up the administrator's token, or a browser that this account has used before. */
    private List<Throttle.Allowance> allowances(HttpServerRequest request, String id, boolean byToken) {
        Throttle.Allowance client =
                Throttle.Allowance.ofClient(request.remoteAddress().host());
        return cookies.read(request, "browser")
                .filter(parts -> parts.get(1).equals(id))
                .map(parts -> List.of(Throttle.Allowance.ofBrowser(parts.get(0))))
                .orElse(byToken ? List.of(client) : List.of(client, Throttle.Allowance.ofAccount(id)));
    }

    @POST
    @Path("sign-out")
    @Needs(Role.VIEWER)
    public Response signOut(HttpServerRequest request) {
        sessions.close(request, caller.identity());
        return Response.noContent().build();
    }
}
