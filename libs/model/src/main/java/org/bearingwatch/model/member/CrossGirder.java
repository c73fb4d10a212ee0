package org.bearingwatch.model.member;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A steel cross girder that takes the whole impact on a barrier, to BASt B 88. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record CrossGirder(
        Barrier barrier,
        SteelGrade material,
        double spacingM,
        double lengthM,
        double deckThicknessMm,
        double stiffenerAreaMm2,
        double deckStressMPa,
        List<Plate> plates,
        @Nullable SectionValues section,
        @Nullable GirderForces designForces,
        @Nullable GirderWeight permanent,
        double raisedMm,
        @Nullable KerbStep kerbStep,
        List<LocalStress> localStresses,
        @Nullable PadWeld padWeld) {
    public CrossGirder {
        plates = List.copyOf(requireNonNullElse(plates, List.of()));
        localStresses = List.copyOf(requireNonNullElse(localStresses, List.of()));
    }

    /** How inspections name the deck plate. */
    public static final String DECK = "deck";

    Map<String, Double> thicknessesMm() {
        Map<String, Double> byId = new LinkedHashMap<>();
        byId.put(DECK, deckThicknessMm);
        plates.forEach(plate -> byId.put(plate.id(), plate.thicknessMm()));
        for (LocalStress local : localStresses) {
            if (local.thicknessMm() != null) {
                byId.put(local.id(), local.thicknessMm());
            }
        }
        return byId;
    }
}
