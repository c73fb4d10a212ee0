package org.bearingwatch.console.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.security.MessageDigest;
import java.util.Optional;
import java.util.regex.Pattern;
import org.bearingwatch.model.report.Text;
import org.jspecify.annotations.Nullable;

/** The sign-in form, and where it leads. */
@Singleton
final class SignInPage {
    /** A path on this host, with any query. Browsers read two slashes, or a backslash, as the start of another host. */
    private static final Pattern LOCAL_PATH = Pattern.compile("/(?!/)[\\p{Graph}&&[^\\\\]]{0,2000}");

    private static final String COOKIE = "form";

    private final SignedCookies cookies;
    private final Accounts accounts;
    private final OidcProvider provider;
    private final Counter failures;

    @CheckedTemplate(basePath = "")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance signIn(
                String next, String csrf, String account, boolean first, boolean oidc, @Nullable Text failure);
    }

    SignInPage(SignedCookies cookies, Accounts accounts, OidcProvider provider, MeterRegistry metrics) {
        this.cookies = cookies;
        this.accounts = accounts;
        this.provider = provider;
        this.failures = metrics.counter("bearingwatch.console.access.refused");
    }

    String render(HttpServerRequest request, @Nullable String next, String account, @Nullable Text failure) {
        String csrf = csrfToken(request).orElseGet(() -> Credentials.random(16));
        cookies.set(request, COOKIE, Sessions.LIFETIME, csrf);
        return Templates.signIn(local(next), csrf, account, accounts.areNone(), provider.isConfigured(), failure)
                .render();
    }

    Response refuse(int status, HttpServerRequest request, @Nullable String next, String account, Text why) {
        failures.increment();
        return Response.status(status)
                .header("Retry-After", status == 429 ? Throttle.LONGEST_WAIT.toSeconds() : null)
                .entity(render(request, next, account, why))
                .build();
    }

    /** Another site can post a form here, but cannot read what this browser's form holds. */
    boolean isOwnForm(HttpServerRequest request, @Nullable String csrf) {
        byte[] sent = requireNonNullElse(csrf, "").getBytes(UTF_8);
        return csrfToken(request)
                .filter(own -> MessageDigest.isEqual(own.getBytes(UTF_8), sent))
                .isPresent();
    }

    private Optional<String> csrfToken(HttpServerRequest request) {
        return cookies.read(request, COOKIE).map(parts -> parts.get(0));
    }

    static Response leadTo(@Nullable String next) {
        return Response.status(303).header("Location", local(next)).build();
    }

    static String local(@Nullable String next) {
        return next != null && LOCAL_PATH.matcher(next).matches() ? next : "/";
    }
}
