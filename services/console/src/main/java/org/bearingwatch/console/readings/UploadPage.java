package org.bearingwatch.console.readings;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.io.IOException;
import java.io.InputStream;
import org.bearingwatch.console.Problem;
import org.bearingwatch.console.access.Needs;
import org.bearingwatch.console.access.Role;
import org.bearingwatch.console.api.Bodies;
import org.bearingwatch.console.pages.Frame;
import org.bearingwatch.console.pages.Frames;
import org.bearingwatch.console.pages.Pages;
import org.bearingwatch.console.state.BridgeFeed;
import org.bearingwatch.formats.table.DataFileException;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.report.Text;
import org.jboss.resteasy.reactive.RestPath;

@Path("/bridges/{id}/upload")
@Produces(Pages.HTML)
@Needs(Role.ENGINEER)
public final class UploadPage {
    private final Uploads uploads;
    private final BridgeFeed bridges;
    private final Frames frames;

    @CheckedTemplate(basePath = "upload")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance form(Frame frame, Bridge bridge, long mostBytes);

        static native TemplateInstance summary(UploadView view, Bridge bridge);

        static native TemplateInstance question(Question question);

        static native TemplateInstance refusal(Text reason);
    }

    UploadPage(Uploads uploads, BridgeFeed bridges, Frames frames) {
        this.uploads = uploads;
        this.bridges = bridges;
        this.frames = frames;
    }

    @GET
    public String form(@RestPath String id, HttpServerRequest request) {
        return Templates.form(
                        frames.of(request, id), bridges.current().newest(id).bridge(), Bodies.MAX_UPLOAD_BYTES)
                .render();
    }

    /** A part of the page. */
    @POST
    public String outcome(@RestPath String id, @BeanParam UploadOptions options, InputStream body) throws IOException {
        Bridge bridge = bridges.current().newest(id).bridge();
        try {
            Upload upload = uploads.take(bridge, options, spool -> spool.addFramed(body));
            return Templates.summary(UploadView.of(upload, bridge.zone()), bridge)
                    .render();
        } catch (DataFileException e) {
            return Question.of(e)
                    .map(Templates::question)
                    .orElseGet(() -> Templates.refusal(Text.same(String.valueOf(e.getMessage()))))
                    .render();
        } catch (Problem refusal) {
            return Templates.refusal(refusal.text()).render();
        }
    }
}
