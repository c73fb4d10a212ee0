package org.bearingwatch.console.access;

import com.nimbusds.oauth2.sdk.GeneralException;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.bearingwatch.console.Problem;
import org.bearingwatch.console.language.PageLanguage;
import org.bearingwatch.console.pages.Pages;
import org.bearingwatch.model.report.Text;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

@Path("/")
@Produces(Pages.HTML)
public final class OidcResource {
    private static final Logger LOG = LoggerFactory.getLogger(OidcResource.class);
    private static final String COOKIE = "oidc";
    private static final Duration TIME_TO_SIGN_IN = Duration.ofMinutes(15);
    private static final Text BROKEN_OFF = new Text(
            "The sign-in was cancelled, took too long or began in another browser. Try again.",
            "Die Anmeldung wurde abgebrochen, dauerte zu lange oder begann in einem anderen Browser. Bitte erneut versuchen.");
    private static final Text FAILED = new Text(
            "Single sign-on failed. The console's log has the cause.",
            "Single Sign-on ist fehlgeschlagen. Die Ursache steht im Protokoll der Konsole.");
    private static final Text NO_ROLE = new Text(
            "You have no access to Bearingwatch. Ask an administrator for a role.",
            "Sie haben keinen Zugang zu Bearingwatch. Bitten Sie die Administration um eine Rolle.");

    private final OidcProvider provider;
    private final OidcSettings settings;
    private final ExternalAccounts accounts;
    private final SignedCookies cookies;
    private final Sessions sessions;
    private final SignInPage page;

    OidcResource(
            OidcProvider provider,
            OidcSettings settings,
            ExternalAccounts accounts,
            SignedCookies cookies,
            Sessions sessions,
            SignInPage page) {
        this.provider = provider;
        this.settings = settings;
        this.accounts = accounts;
        this.cookies = cookies;
        this.sessions = sessions;
        this.page = page;
    }

    @GET
    @Path("sign-in/oidc")
    @Open
    public Response begin(@RestQuery @Nullable String next, HttpServerRequest request) {
        if (!provider.isConfigured()) {
            throw Problem.notFound("Single sign-on is not set up.");
        }
        String state = Credentials.random(16);
        try {
            URI url = provider.authorizationUrl(state, callback(request));
            cookies.set(request, COOKIE, TIME_TO_SIGN_IN, state, SignInPage.local(next));
            return Response.status(303).header("Location", url.toString()).build();
        } catch (IOException | GeneralException e) {
            return failed(request, next, e);
        }
    }

    @GET
    @Path("sign-in/oidc/callback")
    @Open
    public Response finish(
            @RestQuery @Nullable String code, @RestQuery @Nullable String state, HttpServerRequest request)
            throws InterruptedException {
        List<String> begun = cookies.read(request, COOKIE).orElse(List.of("", "/"));
        String next = begun.get(1);
        if (code == null || code.isBlank() || state == null || state.isEmpty() || !state.equals(begun.get(0))) {
            return page.refuse(400, request, next, "", BROKEN_OFF);
        }
        cookies.clear(request, COOKIE);
        try {
            Optional<Account> account =
                    accounts.admit(provider.redeem(code, state, callback(request)), PageLanguage.of(request));
            account.ifPresent(admitted -> sessions.open(request, admitted));
            return account.isPresent() ? SignInPage.leadTo(next) : page.refuse(403, request, next, "", NO_ROLE);
        } catch (IOException | GeneralException e) {
            return failed(request, next, e);
        }
    }

    private Response failed(HttpServerRequest request, @Nullable String next, Exception cause) {
        LOG.warn("Single sign-on with {} failed: {}", settings.issuer.orElse(""), cause.toString());
        return page.refuse(502, request, next, "", FAILED);
    }

    private URI callback(HttpServerRequest request) {
        String root = settings.publicUrl.orElseGet(() -> (SignedCookies.isSecure(request) ? "https://" : "http://")
                + URI.create(request.absoluteURI()).getRawAuthority());
        return URI.create(root.replaceFirst("/+$", "") + "/sign-in/oidc/callback");
    }
}
