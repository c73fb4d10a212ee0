package org.bearingwatch.console.editor;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.bearingwatch.console.Links;
import org.bearingwatch.console.access.Needs;
import org.bearingwatch.console.access.Role;
import org.bearingwatch.console.state.Registered;
import org.bearingwatch.formats.bridge.BridgeFile;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.standards.limits.BridgeLimits;

/** What registering a bridge file would do. Nothing is stored. */
@Path(Links.API + "/bridge-previews")
@Needs(Role.ENGINEER)
public final class PreviewResource {
    private final Drafts drafts;

    /**
     * @param bridge the file's fields, without those at their default; {@code file} is the same in YAML
     * @param presentVersion 0 for a new bridge
     */
    public record Preview(
            JsonNode bridge, String file, int presentVersion, List<Change> changes, BridgeLimits limits) {}

    PreviewResource(Drafts drafts) {
        this.drafts = drafts;
    }

    @POST
    public Preview preview(InputStream body) throws IOException {
        Bridge draft = Drafts.parse(body);
        Optional<Registered> present = drafts.present(draft);
        return new Preview(
                BridgeFile.fields(draft),
                BridgeFile.yaml(draft),
                present.map(registered -> registered.description().version()).orElse(0),
                present.map(registered -> Change.between(registered.bridge(), draft))
                        .orElse(List.of()),
                BridgeLimits.of(draft));
    }
}
