package org.bearingwatch.model.member;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A place in the beam of the bridge's structure. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record BeamPlace(
        double atM, List<Double> girdersM, @Nullable Double girderM) {
    public BeamPlace {
        girdersM = List.copyOf(requireNonNullElse(girdersM, List.of()));
    }
}
