package org.bearingwatch.console.readings;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.BeanParam;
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
import org.bearingwatch.console.state.BridgeFeed;
import org.bearingwatch.formats.table.DataFileException;
import org.bearingwatch.model.bridge.Bridge;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path(Links.API + "/bridges/{id}/uploads")
public final class UploadResource {
    private final Uploads uploads;
    private final BridgeFeed bridges;
    private final Caller caller;

    UploadResource(Uploads uploads, BridgeFeed bridges, Caller caller) {
        this.uploads = uploads;
        this.bridges = bridges;
        this.caller = caller;
    }

    @POST
    @Needs(value = Role.ENGINEER, orIngestToken = true)
    public Upload upload(
            @RestPath String id, @RestQuery @Nullable String name, @BeanParam UploadOptions options, InputStream body)
            throws IOException {
        Bridge bridge = bridges.current().newest(id).bridge();
        caller.requireMaySend(id);
        try {
            return uploads.take(bridge, options, spool -> spool.add(requireNonNullElse(name, "upload"), body));
        } catch (DataFileException e) {
            throw Question.of(e)
                    .map(question -> new Problem(
                            422,
                            question.evidence() + ". Settle it with the query parameter " + question.parameter() + ".",
                            List.of(new Problem.FieldError(
                                    0, question.parameter(), question.wording().en()))))
                    .orElseGet(() -> new Problem(422, String.valueOf(e.getMessage())));
        }
    }
}
