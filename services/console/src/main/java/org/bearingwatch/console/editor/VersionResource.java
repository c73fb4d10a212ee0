package org.bearingwatch.console.editor;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;
import org.bearingwatch.console.Links;
import org.bearingwatch.console.Problem;
import org.bearingwatch.console.access.Needs;
import org.bearingwatch.console.access.Role;
import org.bearingwatch.console.api.Page;
import org.bearingwatch.console.api.Parameters;
import org.bearingwatch.console.forms.Forms;
import org.bearingwatch.console.state.BridgeFeed;
import org.bearingwatch.formats.bridge.BridgeFile;
import org.bearingwatch.model.bridge.Bridge;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Registers versions of a bridge, and gives them back as files. */
@Path(Links.API + "/bridges")
@Needs(Role.VIEWER)
public final class VersionResource {
    private final BridgeFeed bridges;
    private final Drafts drafts;

    VersionResource(BridgeFeed bridges, Drafts drafts) {
        this.bridges = bridges;
        this.drafts = drafts;
    }

    @PUT
    @Path("{id}")
    @Needs(Role.ENGINEER)
    public RestResponse<Drafts.Receipt> register(
            @RestPath String id,
            @RestHeader("If-Match") @Nullable String ifMatch,
            @RestHeader("If-None-Match") @Nullable String ifNoneMatch,
            InputStream body)
            throws IOException {
        Bridge bridge = Drafts.parse(body);
        if (!bridge.id().equals(id)) {
            throw Drafts.unusable(
                    List.of(new Problem.FieldError(0, "id", "is " + bridge.id() + ", but the address says " + id)));
        }
        Drafts.Receipt receipt = drafts.register(bridge, ifMatch, ifNoneMatch);
        return Forms.saved(receipt, receipt.changed() && receipt.version() == 1);
    }

    @GET
    @Path("{id}/versions")
    public Page<Version> list(
            @RestPath String id, @RestQuery @Nullable String after, @RestQuery @Nullable String limit) {
        Stream<Version> rest = Version.below(
                Parameters.number("after", after, Integer.MAX_VALUE, Integer.MAX_VALUE),
                bridges.current().newestFirst(id));
        return Page.of(
                rest,
                limit,
                Links.API + Links.bridgePage(id) + "/versions",
                version -> Integer.toString(version.version()));
    }

    @GET
    @Path("{id}/versions/{version}/file")
    public Response file(@RestPath String id, @RestPath String version) {
        return Response.ok(BridgeFile.yaml(find(id, version)), "application/yaml;charset=UTF-8")
                .header(
                        "Content-Disposition",
                        "attachment; filename*=UTF-8''" + Links.encode(id + "-v" + version + ".yaml"))
                .build();
    }

    /** As a new version: the history is never rewritten. */
    @POST
    @Path("{id}/versions/{version}/restore")
    @Needs(Role.ENGINEER)
    public Drafts.Receipt restore(
            @RestPath String id, @RestPath String version, @RestHeader("If-Match") @Nullable String ifMatch) {
        return drafts.register(find(id, version), ifMatch, null);
    }

    private Bridge find(String id, String version) {
        return bridges.current()
                .version(id, Parameters.number("version", version, 1, Integer.MAX_VALUE))
                .bridge();
    }
}
