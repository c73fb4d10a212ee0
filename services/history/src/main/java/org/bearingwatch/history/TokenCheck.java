package org.bearingwatch.history;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.PreMatching;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.Provider;
import java.security.MessageDigest;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Lets only Bearingwatch's own services in. Health and metrics do not pass through here. */
@Provider
@PreMatching
public final class TokenCheck implements ContainerRequestFilter {
    private final byte[] expected;

    TokenCheck(@ConfigProperty(name = "bearingwatch.service-token") String token) {
        this.expected = ("Bearer " + token).getBytes(UTF_8);
    }

    @Override
    public void filter(ContainerRequestContext request) {
        String given = requireNonNullElse(request.getHeaderString(HttpHeaders.AUTHORIZATION), "");
        if (!MessageDigest.isEqual(given.getBytes(UTF_8), expected)) {
            request.abortWith(
                    Response.fromResponse(Problems.response(Response.Status.UNAUTHORIZED, "Needs the service token."))
                            .header(HttpHeaders.WWW_AUTHENTICATE, "Bearer")
                            .build());
        }
    }
}
