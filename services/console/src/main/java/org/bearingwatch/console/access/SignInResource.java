package org.bearingwatch.console.access;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.NewCookie;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.regex.Pattern;
import org.bearingwatch.console.pages.Pages;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/")
@Produces(Pages.HTML)
public final class SignInResource {
    /** A path on this host. Browsers read two slashes, or a backslash, as the start of another host. */
    private static final Pattern LOCAL_PATH = Pattern.compile("/(?!/)[\\w./%?=&~-]*");

    private final Credentials credentials;
    private final Sessions sessions;
    private final Counter failures;

    @CheckedTemplate(basePath = "")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance signIn(String next, boolean failed);
    }

    SignInResource(Credentials credentials, Sessions sessions, MeterRegistry metrics) {
        this.credentials = credentials;
        this.sessions = sessions;
        this.failures = metrics.counter("bearingwatch.console.access.refused");
    }

    @GET
    @Path("sign-in")
    @Open
    public String form(@RestQuery @Nullable String next) {
        return Templates.signIn(local(next), false).render();
    }

    @POST
    @Path("sign-in")
    @Open
    public Response signIn(
            @RestForm @Nullable String token, @RestForm @Nullable String next, HttpServerRequest request) {
        if (token == null || !credentials.isAdminToken(token.strip())) {
            failures.increment();
            return Response.status(403)
                    .entity(Templates.signIn(local(next), true).render())
                    .build();
        }
        return Response.status(303)
                .header("Location", local(next))
                .cookie(cookie(sessions.open(), Sessions.LIFETIME, request))
                .build();
    }

    @POST
    @Path("sign-out")
    @Needs(Role.VIEWER)
    public Response signOut(HttpServerRequest request) {
        return Response.noContent().cookie(cookie("", Duration.ZERO, request)).build();
    }

    private static String local(@Nullable String next) {
        return next != null && LOCAL_PATH.matcher(next).matches() ? next : "/";
    }

    /** Lax and not Strict, so that a link in a mail opens the bridge without a new sign-in. */
    private NewCookie cookie(String value, Duration lifetime, HttpServerRequest request) {
        return new NewCookie.Builder(sessions.cookieName())
                .value(value)
                .path("/")
                .maxAge((int) lifetime.toSeconds())
                .httpOnly(true)
                .sameSite(NewCookie.SameSite.LAX)
                .secure(request.isSSL() || "https".equals(request.getHeader("X-Forwarded-Proto")))
                .build();
    }
}
