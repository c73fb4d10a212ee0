package org.bearingwatch.model.structure;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the strength checks need to know of a bearing.
 *
 * @param offsetM from the middle of the carriageway, positive to the right
 * @param guided whether it holds the deck sideways, as a fixed bearing always does
 * @param slidingDiameterMm of the sliding pad
 * @param rotationRad the greatest under factored loads
 * @param forces from the engineer's own model, in place of the beam analysis
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record BearingDesign(
        double offsetM,
        boolean guided,
        @Nullable Resistance resistance,
        @Nullable Double slidingDiameterMm,
        @Nullable Double rotationRad,
        @Nullable Elastomer elastomer,
        List<Connection> connections,
        List<Force> forces) {

    public static final BearingDesign UNKNOWN =
            new BearingDesign(0, false, null, null, null, null, List.of(), List.of());

    public BearingDesign {
        connections = List.copyOf(requireNonNullElse(connections, List.of()));
        forces = List.copyOf(requireNonNullElse(forces, List.of()));
    }
}
