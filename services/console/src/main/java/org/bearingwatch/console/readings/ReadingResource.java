package org.bearingwatch.console.readings;

import static java.util.Objects.requireNonNull;

import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.bearingwatch.console.Links;
import org.bearingwatch.console.Problem;
import org.bearingwatch.console.access.Caller;
import org.bearingwatch.console.access.Needs;
import org.bearingwatch.console.access.Role;
import org.bearingwatch.formats.stream.Defaults;
import org.bearingwatch.formats.stream.ReadingJson;
import org.bearingwatch.formats.stream.ReadingRecords;
import org.bearingwatch.formats.stream.Submission;
import org.bearingwatch.formats.stream.TooManyReadingsException;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path(Links.API + "/readings")
public final class ReadingResource {
    private final Reception reception;
    private final Caller caller;

    ReadingResource(Reception reception, Caller caller) {
        this.reception = reception;
        this.caller = caller;
    }

    @POST
    @Needs(value = Role.ENGINEER, orIngestToken = true)
    @ResponseStatus(202)
    public Receipt receive(InputStream body, HttpServerRequest request) throws IOException {
        byte[] bytes = Unpacking.read(body, request);
        List<Submission> submissions;
        try {
            submissions = ReadingJson.parse(bytes, new Defaults(caller.ingestBridge(), null, null));
        } catch (TooManyReadingsException e) {
            throw Reception.tooMany(e);
        }
        if (submissions.size() == 1 && ReadingJson.isBrokenSyntax(submissions.get(0))) {
            throw Problem.badRequest("The body is "
                    + requireNonNull(submissions.get(0).refusal()).reason() + ".");
        }
        if (!caller.isIngestToken()) {
            return reception.take(submissions, List.of(bytes));
        }
        submissions.forEach(submission -> caller.requireMaySend(submission.bridge()));
        // Written anew, or a replay of a refused part could yield readings for another bridge.
        return reception.take(submissions, ReadingRecords.of(submissions, bytes, null));
    }
}
