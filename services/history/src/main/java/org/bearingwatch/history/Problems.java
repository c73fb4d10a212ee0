package org.bearingwatch.history;

import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import org.bearingwatch.history.store.StoreDownException;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Errors as RFC 9457 problem documents. */
final class Problems {
    record Problem(String title, int status, String detail) {}

    static Response response(Response.Status status, String detail) {
        return Response.status(status)
                .type("application/problem+json")
                .entity(new Problem(status.getReasonPhrase(), status.getStatusCode(), detail))
                .build();
    }

    static WebApplicationException badRequest(String detail) {
        return new WebApplicationException(response(Response.Status.BAD_REQUEST, detail));
    }

    static WebApplicationException unavailable(String detail) {
        return new WebApplicationException(response(Response.Status.SERVICE_UNAVAILABLE, detail));
    }

    @ServerExceptionMapper
    public Response storeDown(StoreDownException cause) {
        return response(Response.Status.SERVICE_UNAVAILABLE, String.valueOf(cause.getMessage()));
    }
}
