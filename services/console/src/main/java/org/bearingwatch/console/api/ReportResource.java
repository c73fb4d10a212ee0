package org.bearingwatch.console.api;

import io.vertx.core.http.HttpServerResponse;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import org.bearingwatch.console.Languages;
import org.bearingwatch.console.Links;
import org.bearingwatch.console.Problem;
import org.bearingwatch.console.access.Caller;
import org.bearingwatch.console.access.Needs;
import org.bearingwatch.console.access.Role;
import org.bearingwatch.console.pages.Pages;
import org.bearingwatch.console.state.ReportFeed;
import org.bearingwatch.console.state.SignOffFeed;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.Language;
import org.bearingwatch.model.report.Report;
import org.bearingwatch.model.report.SignOff;
import org.bearingwatch.reports.ReportDocument;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path(Links.API + "/reports/{id}")
@Needs(Role.VIEWER)
public final class ReportResource {
    private static final int LONGEST_NAME = 200;
    private static final int LONGEST_REMARK = 2000;

    private final Caller caller;
    private final ReportFeed reports;
    private final SignOffFeed signOffs;
    private final Outbox outbox;
    private final Clock clock;
    /** A PDF takes much memory, and the alerts' pages share it. */
    private final Object onePdfAtATime = new Object();

    ReportResource(ReportFeed reports, SignOffFeed signOffs, Outbox outbox, Clock clock, Caller caller) {
        this.caller = caller;
        this.reports = reports;
        this.signOffs = signOffs;
        this.outbox = outbox;
        this.clock = clock;
    }

    @GET
    public Report json(@RestPath String id) throws InterruptedException {
        return reports.fetch(id);
    }

    @GET
    @Path("html")
    public Response html(@RestPath String id, @RestQuery @Nullable String lang, HttpServerResponse response)
            throws InterruptedException {
        Language language = Languages.of(lang);
        String page = ReportDocument.html(reports.fetch(id), language, signOffs.of(id));
        // The console's own page shows it in a frame.
        response.putHeader(
                "Content-Security-Policy",
                ReportDocument.CONTENT_SECURITY_POLICY.replace("frame-ancestors 'none'", "frame-ancestors 'self'"));
        return Response.ok(page, Pages.HTML).build();
    }

    @GET
    @Path("pdf")
    public Response pdf(@RestPath String id, @RestQuery @Nullable String lang) throws InterruptedException {
        Language language = Languages.of(lang);
        synchronized (onePdfAtATime) {
            Report report = reports.fetch(id);
            String name = Links.encode(report.bridge() + "-" + id + "-" + language.label() + ".pdf");
            return Response.ok(ReportDocument.pdf(report, language, signOffs.of(id)), "application/pdf")
                    .header("Content-Disposition", "attachment; filename*=UTF-8''" + name)
                    .build();
        }
    }

    /** A report has few, so there is never a next page. */
    @GET
    @Path("sign-offs")
    public Page<SignOff> signOffs(@RestPath String id) throws InterruptedException {
        return new Page<>(signOffs.of(reports.summary(id).id()), null);
    }

    /** The same name and remark again are a repeated request, and add nothing. */
    @POST
    @Path("sign-offs")
    @Needs(Role.ENGINEER)
    public RestResponse<SignOff> sign(@RestPath String id, InputStream body) throws IOException, InterruptedException {
        TextFields fields = TextFields.read(body, "engineer", "remark");
        String engineer = fields.line("engineer", LONGEST_NAME);
        if (caller.isPerson()) {
            if (engineer != null && !engineer.equals(caller.name())) {
                throw Problem.badRequest("engineer must be left out: a sign-off carries the name of your account.");
            }
            engineer = caller.name();
        } else if (engineer == null) {
            throw Problem.badRequest("engineer is required: the name of who has checked the report.");
        }
        SignOff signOff = new SignOff(
                reports.summary(id).bridge(),
                id,
                engineer,
                fields.lines("remark", LONGEST_REMARK),
                clock.instant().truncatedTo(ChronoUnit.MILLIS),
                caller.account(),
                caller.isPerson());
        for (SignOff earlier : signOffs.of(id)) {
            if (earlier.by().equals(signOff.by())
                    && earlier.engineer().equals(engineer)
                    && Objects.equals(earlier.remark(), signOff.remark())) {
                return RestResponse.ok(earlier);
            }
        }
        outbox.write(Topics.SIGN_OFFS.record(signOff));
        signOffs.waitFor(all -> signOffs.of(id).contains(signOff), Outbox.ECHO_PATIENCE);
        return RestResponse.status(RestResponse.Status.CREATED, signOff);
    }
}
