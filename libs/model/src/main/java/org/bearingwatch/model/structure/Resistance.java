package org.bearingwatch.model.structure;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.bearingwatch.model.Labelled;
import org.jspecify.annotations.Nullable;

/**
 * What a bearing carries, from its maker or the original design.
 *
 * @param verticalHzKN the higher allowable value in load case HZ; only with service values
 * @param upliftKN what its anchors hold down
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Resistance(
        Concept basis,
        @Nullable Double verticalKN,
        @Nullable Double verticalHzKN,
        @Nullable Double alongKN,
        @Nullable Double acrossKN,
        double upliftKN) {

    public enum Concept implements Labelled {
        /** Allowable forces, as under DIN 4141. */
        SERVICE,
        /** Design resistances, as under EN 1337. */
        FACTORED
    }
}
