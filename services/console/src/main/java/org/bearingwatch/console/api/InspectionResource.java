package org.bearingwatch.console.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.io.InputStream;
import java.time.Clock;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.stream.Stream;
import org.bearingwatch.console.Links;
import org.bearingwatch.console.Problem;
import org.bearingwatch.console.access.Caller;
import org.bearingwatch.console.access.Needs;
import org.bearingwatch.console.access.Role;
import org.bearingwatch.console.forms.Forms;
import org.bearingwatch.console.state.BridgeFeed;
import org.bearingwatch.console.state.InspectionFeed;
import org.bearingwatch.formats.document.DocumentException;
import org.bearingwatch.formats.inspection.InspectionFile;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.inspection.Inspection;
import org.bearingwatch.model.inspection.RecordedInspection;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path(Links.API + "/bridges/{id}/inspections")
@Needs(Role.VIEWER)
public final class InspectionResource {
    private static final int MAX_BYTES = 1 << 20;

    private final Caller caller;
    private final BridgeFeed bridges;
    private final InspectionFeed inspections;
    private final Outbox outbox;
    private final Clock clock;

    public record Receipt(String key, boolean changed) {}

    public record Item(String key, @JsonUnwrapped RecordedInspection recorded) {}

    InspectionResource(BridgeFeed bridges, InspectionFeed inspections, Outbox outbox, Clock clock, Caller caller) {
        this.caller = caller;
        this.bridges = bridges;
        this.inspections = inspections;
        this.outbox = outbox;
        this.clock = clock;
    }

    @GET
    public Page<Item> list(@RestPath String id, @RestQuery @Nullable String after, @RestQuery @Nullable String limit) {
        Stream<Item> rest = inspections.of(bridges.current().newest(id).bridge().id()).stream()
                .map(recorded -> new Item(recorded.inspection().key(), recorded))
                .filter(item -> after == null || item.key().compareTo(after) < 0);
        return Page.of(rest, limit, Links.inspections(id), Item::key);
    }

    @POST
    @Needs(Role.CREW)
    public RestResponse<Receipt> record(@RestPath String id, InputStream body)
            throws IOException, InterruptedException {
        Inspection inspection =
                parse(Bodies.read(body, MAX_BYTES), bridges.current().newest(id).bridge());
        Optional<Inspection> before = known(inspection);
        boolean changed = !before.equals(Optional.of(inspection));
        if (changed) {
            outbox.write(Topics.INSPECTIONS.record(new RecordedInspection(
                    inspection, clock.instant().truncatedTo(ChronoUnit.MILLIS), caller.account())));
            inspections.waitFor(all -> known(inspection).equals(Optional.of(inspection)), Outbox.ECHO_PATIENCE);
        }
        return Forms.saved(new Receipt(inspection.key(), changed), before.isEmpty());
    }

    private Optional<Inspection> known(Inspection inspection) {
        return inspections.find(inspection.bridge(), inspection.key()).map(RecordedInspection::inspection);
    }

    private Inspection parse(byte[] file, Bridge bridge) {
        try {
            return InspectionFile.parse("body", file, bridge, LocalDate.ofInstant(clock.instant(), bridge.zone()));
        } catch (DocumentException e) {
            throw new Problem(
                    422, "The inspection cannot be used; errors lists every mistake.", Problem.FieldError.of(e));
        }
    }
}
