package org.bearingwatch.console.api;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Duration;
import java.util.List;
import org.bearingwatch.console.Links;
import org.bearingwatch.console.Problem;
import org.bearingwatch.console.access.Caller;
import org.bearingwatch.console.access.Needs;
import org.bearingwatch.console.access.Role;
import org.bearingwatch.console.state.Coverage;
import org.bearingwatch.console.state.KafkaWatch;
import org.bearingwatch.console.state.RejectionFeed;
import org.bearingwatch.console.state.RejectionGroup;
import org.bearingwatch.model.reading.RejectionCause;
import org.bearingwatch.model.reading.Replay;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path(Links.API + "/rejected")
@Needs(Role.VIEWER)
public final class RejectionResource {
    private static final Duration RECOUNT_PATIENCE = Duration.ofSeconds(10);

    private final Caller caller;
    private final RejectionFeed rejections;
    private final Replayer replayer;
    private final KafkaWatch kafka;

    /** The number of groups is bounded, so there is never a next page. */
    public record Tally(
            long total,
            List<RejectionGroup> items,
            @Nullable String next) {}

    public record Receipt(long replayed) {}

    RejectionResource(RejectionFeed rejections, Replayer replayer, KafkaWatch kafka, Caller caller) {
        this.caller = caller;
        this.rejections = rejections;
        this.replayer = replayer;
        this.kafka = kafka;
    }

    @GET
    public Tally list(@RestQuery @Nullable String bridge, @RestQuery @Nullable String cause) {
        Coverage.Selection selection = selection(bridge, cause);
        List<RejectionGroup> groups = rejections.current().groups().stream()
                .filter(group -> selection.matches(group.bridge(), group.cause()))
                .toList();
        return new Tally(groups.stream().mapToLong(RejectionGroup::count).sum(), groups, null);
    }

    @POST
    @Path("replay")
    @Needs(Role.ENGINEER)
    public Receipt replay(@RestQuery @Nullable String bridge, @RestQuery @Nullable String cause)
            throws InterruptedException {
        if (bridge == null && cause == null) {
            throw Problem.badRequest("Say what to replay with the query parameter bridge, cause or both.");
        }
        Coverage.Selection selection = selection(bridge, cause);
        kafka.requireAnswering();
        List<Replay> done = replayer.replay(selection, rejections.current().lastOffset(), caller.account());
        rejections.waitFor(counted -> done.stream().allMatch(counted::allowsFor), RECOUNT_PATIENCE);
        return new Receipt(done.stream().mapToLong(Replay::count).sum());
    }

    private static Coverage.Selection selection(@Nullable String bridge, @Nullable String cause) {
        return new Coverage.Selection(bridge, Parameters.choice("cause", cause, RejectionCause.values()));
    }
}
