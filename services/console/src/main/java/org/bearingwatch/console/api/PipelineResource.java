package org.bearingwatch.console.api;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.List;
import org.bearingwatch.console.Links;
import org.bearingwatch.console.Problem;
import org.bearingwatch.console.access.Needs;
import org.bearingwatch.console.access.Role;
import org.bearingwatch.console.state.PipelineWatch;
import org.bearingwatch.messaging.Pipeline;

@Path(Links.API + "/pipeline")
@Needs(Role.VIEWER)
public final class PipelineResource {
    private final PipelineWatch watch;

    public record PipelineStatus(Instant checkedAt, List<StageStatus> stages) {}

    /** @param lagSeconds how long its oldest unread record has waited */
    public record StageStatus(Pipeline.Stage stage, boolean running, long lagSeconds, boolean keepsUp) {}

    PipelineResource(PipelineWatch watch) {
        this.watch = watch;
    }

    @GET
    public PipelineStatus get() {
        PipelineWatch.Check check = watch.latest()
                .filter(latest -> !latest.stages().isEmpty())
                .orElseThrow(() -> Problem.unavailable("Kafka has not told the console how the services stand."));
        return new PipelineStatus(
                check.at(),
                check.stages().stream()
                        .map(health -> new StageStatus(
                                health.stage(), health.running(), health.lag().toSeconds(), health.keepsUp()))
                        .toList());
    }
}
