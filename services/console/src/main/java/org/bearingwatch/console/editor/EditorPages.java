package org.bearingwatch.console.editor;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;
import org.bearingwatch.console.Links;
import org.bearingwatch.console.access.Accounts;
import org.bearingwatch.console.access.Needs;
import org.bearingwatch.console.access.Role;
import org.bearingwatch.console.api.Parameters;
import org.bearingwatch.console.pages.Frame;
import org.bearingwatch.console.pages.Frames;
import org.bearingwatch.console.pages.LimitGroup;
import org.bearingwatch.console.pages.Pages;
import org.bearingwatch.console.state.BridgeFeed;
import org.bearingwatch.console.state.Registered;
import org.bearingwatch.formats.bridge.BridgeFile;
import org.bearingwatch.model.bridge.BearingType;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Description;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.wording.Directions;
import org.bearingwatch.model.wording.Times;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/")
@Produces(Pages.HTML)
@Needs(Role.ENGINEER)
public final class EditorPages {
    private static final int VERSIONS_A_PAGE = 25;

    private final BridgeFeed bridges;
    private final Drafts drafts;
    private final Accounts accounts;
    private final Frames frames;

    public record Option(String value, Text caption) {}

    public record Row(Version version, Text when, @Nullable String who) {}

    @CheckedTemplate(basePath = "editor")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance editor(
                Frame frame, @Nullable Description present, String json, List<Option> types);

        static native TemplateInstance preview(
                boolean fresh, List<Change> changes, List<LimitChange> limitChanges, List<LimitGroup> limits);

        static native TemplateInstance versions(
                Frame frame, Description present, List<Row> rows, @Nullable String olderUrl);
    }

    EditorPages(BridgeFeed bridges, Drafts drafts, Accounts accounts, Frames frames) {
        this.bridges = bridges;
        this.drafts = drafts;
        this.accounts = accounts;
        this.frames = frames;
    }

    @GET
    @Path("new-bridge")
    public String add(HttpServerRequest request) {
        return Templates.editor(frames.of(request, null), null, "{}", types()).render();
    }

    @GET
    @Path("bridges/{id}/edit")
    public String edit(@RestPath String id, HttpServerRequest request) {
        Description present = bridges.current().newest(id).description();
        return Templates.editor(
                        frames.of(request, id),
                        present,
                        BridgeFile.fields(present.bridge()).toString(),
                        types())
                .render();
    }

    private static List<Option> types() {
        return Stream.of(BearingType.values())
                .map(type -> new Option(type.label(), Directions.type(type)))
                .toList();
    }

    /** A part of the editor's page. */
    @POST
    @Path("bridge-preview")
    public String preview(InputStream body) throws IOException {
        Bridge draft = Drafts.parse(body);
        List<LimitGroup> limits = LimitGroup.of(Registered.of(Description.unregistered(draft)));
        return drafts.present(draft)
                .map(present -> Templates.preview(
                        false,
                        Change.between(present.bridge(), draft),
                        LimitChange.between(LimitGroup.of(present), limits),
                        limits))
                .orElseGet(() -> Templates.preview(true, List.of(), List.of(), limits))
                .render();
    }

    @GET
    @Path("bridges/{id}/versions")
    @Needs(Role.VIEWER)
    public String versions(@RestPath String id, @RestQuery @Nullable String after, HttpServerRequest request) {
        Frame frame = frames.of(request, id);
        List<Registered> all = bridges.current().newestFirst(id);
        Description present = all.get(0).description();
        List<Row> rows = Version.below(Parameters.number("after", after, Integer.MAX_VALUE, Integer.MAX_VALUE), all)
                .limit(VERSIONS_A_PAGE)
                .map(version -> new Row(
                        version,
                        Times.of(version.registeredAt(), present.bridge().zone()),
                        version.registeredBy() == null ? null : accounts.nameOf(version.registeredBy())))
                .toList();
        int last = rows.isEmpty() ? 1 : rows.get(rows.size() - 1).version().version();
        return Templates.versions(frame, present, rows, last > 1 ? Links.changed(request, "after", last) : null)
                .render();
    }
}
