package org.bearingwatch.model.structure;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/**
 * A joint that the bearing's forces cross: between two plates, or a plate and concrete. Boxed components that are not
 * marked nullable are never null.
 *
 * @param leverMm from where the horizontal force acts to this joint
 * @param ignoreFriction as under loads that vary greatly
 * @param concreteStrengthMPa f_ck
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Connection(
        String id,
        Contact contact,
        double leverMm,
        boolean ignoreFriction,
        @Nullable Plate plate,
        @Nullable Plinth plinth,
        @Nullable Double concreteStrengthMPa,
        @Nullable Bolts bolts,
        @Nullable Studs studs,
        @Nullable Weld weld) {

    /** Rectangular, or round if {@code acrossMm} is absent. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Plate(double alongMm, @Nullable Double acrossMm) {}

    public record Plinth(double alongMm, double acrossMm) {}

    /**
     * @param grade such as {@code 10.9}
     * @param plateMm the thinnest plate that they pass through, with its ultimate strength {@code plateStrengthMPa}
     * @param edgeMm from a hole's centre to the edge; {@code pitchMm} to the next hole
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Bolts(
            int count,
            int diameterMm,
            String grade,
            Boolean threadInJoint,
            @Nullable Double plateMm,
            Double plateStrengthMPa,
            @Nullable Double edgeMm,
            @Nullable Double pitchMm) {
        public Bolts {
            threadInJoint = requireNonNullElse(threadInJoint, true);
            plateStrengthMPa = requireNonNullElse(plateStrengthMPa, 360.0);
        }
    }

    /**
     * @param spacingMm between neighbours
     * @param confined whether reinforcement, or 700 mm to the edge in the force's direction and 350 mm across it, keeps
     *     the concrete from breaking out
     */
    public record Studs(int count, double diameterMm, double spacingMm, boolean confined) {}

    /** A fillet weld between two plates. */
    public record Weld(double throatMm, double lengthMm, double thinnerPlateMm, double thickerPlateMm) {}
}
