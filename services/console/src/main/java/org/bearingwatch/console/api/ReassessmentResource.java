package org.bearingwatch.console.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.io.InputStream;
import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.bearingwatch.console.Links;
import org.bearingwatch.console.Problem;
import org.bearingwatch.console.access.Caller;
import org.bearingwatch.console.access.Needs;
import org.bearingwatch.console.access.Role;
import org.bearingwatch.console.state.BridgeFeed;
import org.bearingwatch.console.state.JobFeed;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.job.Reassessment;
import org.bearingwatch.model.job.ReassessmentRequest;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path(ReassessmentResource.URL)
@Needs(Role.VIEWER)
public final class ReassessmentResource {
    static final String URL = Links.API + "/reassessments";
    private static final int LONGEST_REASON = 1000;

    private final Caller caller;
    private final JobFeed jobs;
    private final BridgeFeed bridges;
    private final Outbox outbox;
    private final Clock clock;

    public record Item(
            @JsonUnwrapped Reassessment job, @Nullable String reportUrl) {
        static Item of(Reassessment job) {
            return new Item(job, job.report() == null ? null : Links.API + Links.reportPage(job.report()));
        }
    }

    /** @param job absent if the reassessment service has not taken the request up yet */
    public record Receipt(
            String request, @JsonUnwrapped @Nullable Item job) {}

    ReassessmentResource(JobFeed jobs, BridgeFeed bridges, Outbox outbox, Clock clock, Caller caller) {
        this.caller = caller;
        this.jobs = jobs;
        this.bridges = bridges;
        this.outbox = outbox;
        this.clock = clock;
    }

    @GET
    public Page<Item> list(
            @RestQuery @Nullable String bridge, @RestQuery @Nullable String after, @RestQuery @Nullable String limit) {
        Reassessment last = after == null ? null : jobs.get(after);
        Stream<Item> rest = jobs.of(bridge).stream()
                .filter(job -> last == null || JobFeed.NEWEST_FIRST.compare(job, last) > 0)
                .map(Item::of);
        return Page.of(
                rest,
                limit,
                Links.with(URL, "bridge", bridge),
                item -> item.job().id());
    }

    @GET
    @Path("{id}")
    public Item get(@RestPath String id) {
        return Item.of(jobs.get(id));
    }

    @POST
    @Needs(Role.ENGINEER)
    public RestResponse<Receipt> request(@RestQuery @Nullable String bridge, InputStream body)
            throws IOException, InterruptedException {
        TextFields fields = TextFields.read(body, "bridge", "reason");
        List<String> named = Stream.of(bridge, fields.line("bridge", LONGEST_REASON))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        if (named.size() != 1) {
            throw Problem.badRequest("bridge is required: name one, in the body or the address.");
        }
        ReassessmentRequest request = new ReassessmentRequest(
                UUID.randomUUID().toString(),
                bridges.current().newest(named.get(0)).bridge().id(),
                fields.line("reason", LONGEST_REASON),
                clock.instant().truncatedTo(ChronoUnit.MILLIS),
                caller.account());
        jobs.requireLoaded();
        outbox.write(Topics.REASSESSMENT_REQUESTS.record(request));
        jobs.waitFor(known -> jobs.answering(request).isPresent(), Outbox.ECHO_PATIENCE);
        return RestResponse.accepted(
                new Receipt(request.id(), jobs.answering(request).map(Item::of).orElse(null)));
    }
}
