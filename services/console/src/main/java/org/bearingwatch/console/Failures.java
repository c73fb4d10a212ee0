package org.bearingwatch.console;

import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import org.apache.kafka.common.KafkaException;
import org.bearingwatch.console.pages.Pages;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns every failure into a problem document, or outside the API into a page. */
public final class Failures {
    private static final Logger LOG = LoggerFactory.getLogger(Failures.class);

    @ServerExceptionMapper
    public Response refused(Problem problem, HttpServerRequest request) {
        ProblemDocument document = ProblemDocument.of(problem);
        return request.path().startsWith("/api/") ? document.toResponse() : Pages.problem(document);
    }

    /** Named by itself, or the framework's own mapper for it would win. */
    @ServerExceptionMapper
    public Response noRoute(NotFoundException failure, HttpServerRequest request) {
        return refused(Problem.notFound("There is nothing at " + request.path() + "."), request);
    }

    @ServerExceptionMapper
    public Response unfit(WebApplicationException failure, HttpServerRequest request) {
        int status = failure.getResponse().getStatus();
        String detail = status == 405
                ? request.method() + " is not allowed on " + request.path() + "."
                : String.valueOf(failure.getMessage());
        return refused(new Problem(status, detail), request);
    }

    @ServerExceptionMapper
    public Response kafka(KafkaException failure, HttpServerRequest request) {
        LOG.warn("{} {} failed: {}", request.method(), request.path(), failure.toString());
        return refused(Problem.unavailable("Kafka did not confirm the request: " + failure.getMessage()), request);
    }

    @ServerExceptionMapper
    public Response unexpected(Exception failure, HttpServerRequest request) {
        LOG.error("{} {} failed", request.method(), request.path(), failure);
        return refused(new Problem(500, "The console failed. Its log has the cause."), request);
    }
}
