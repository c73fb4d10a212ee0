package org.bearingwatch.console;

import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import org.apache.kafka.common.KafkaException;
import org.bearingwatch.console.language.PageLanguage;
import org.bearingwatch.console.pages.Pages;
import org.bearingwatch.console.readings.InfluxApi;
import org.bearingwatch.model.Language;
import org.bearingwatch.model.report.Text;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns every failure into a problem document, or outside the API into a page. */
public final class Failures {
    private static final Logger LOG = LoggerFactory.getLogger(Failures.class);

    @ServerExceptionMapper
    public Response refused(Problem problem, HttpServerRequest request) {
        if (InfluxApi.serves(request.path())) {
            return InfluxApi.error(problem, request.path());
        }
        if (!request.path().startsWith("/api/")) {
            return Pages.problem(ProblemDocument.of(problem, PageLanguage.of(request)));
        }
        // Only a page's script sends this header, and it shows the detail to a person.
        boolean fromPage = request.getHeader("X-CSRF-Token") != null;
        return ProblemDocument.of(problem, fromPage ? PageLanguage.of(request) : Language.EN)
                .toResponse();
    }

    /** Named by itself, or the framework's own mapper for it would win. */
    @ServerExceptionMapper
    public Response noRoute(NotFoundException failure, HttpServerRequest request) {
        return refused(
                Problem.notFound(Text.of("There is nothing at %s.", "Unter %s gibt es nichts.", request.path())),
                request);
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
        return refused(
                new Problem(
                        503,
                        new Text(
                                "Kafka did not confirm the request: " + failure.getMessage(),
                                "Kafka hat die Anfrage nicht bestätigt.")),
                request);
    }

    @ServerExceptionMapper
    public Response unexpected(Exception failure, HttpServerRequest request) {
        LOG.error("{} {} failed", request.method(), request.path(), failure);
        return refused(
                new Problem(
                        500,
                        new Text(
                                "The console failed. Its log has the cause.",
                                "In der Konsole ist ein Fehler aufgetreten. Die Ursache steht in ihrem Protokoll.")),
                request);
    }
}
