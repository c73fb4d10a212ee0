package org.bearingwatch.model.inspection;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What was found at one bearing. What was not measured is absent.
 *
 * @param positionMm from the centre, positive when the deck expands, as a sensor's
 * @param slidingGapMm the smallest all round; likewise {@code tiltingGapMm}
 * @param seized whether it was found not to move
 * @param lostAnchors bolts or studs that are missing, loose or sheared
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record BearingInspection(
        String id,
        @Nullable Double positionMm,
        @Nullable Double transversePositionMm,
        @Nullable Double slidingGapMm,
        @Nullable Double tiltingGapMm,
        boolean seized,
        int lostAnchors,
        List<Damage> damage,
        @Nullable String notes) {

    public BearingInspection {
        damage = List.copyOf(requireNonNullElse(damage, List.of()));
    }
}
