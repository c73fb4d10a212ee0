package org.bearingwatch.standards.limits;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.function.BiFunction;
import org.bearingwatch.model.Numbers;
import org.bearingwatch.model.Range;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.bridge.BearingType;
import org.bearingwatch.model.bridge.LimitName;
import org.bearingwatch.model.bridge.PotSeal;
import org.bearingwatch.model.bridge.SlidingMaterial;
import org.bearingwatch.standards.Grade;
import org.bearingwatch.standards.Limit;
import org.bearingwatch.standards.en1337.En1337Part1;
import org.bearingwatch.standards.en1337.En1337Part2;
import org.bearingwatch.standards.en1337.En1337Part3;
import org.bearingwatch.standards.en1337.En1337Part5;
import org.jspecify.annotations.Nullable;

/**
 * The limits of a bearing's materials and parts, overrides applied. Each is absent where the bearing has no such part
 * or the bridge file does not size it. Shear, gap and path limits have one end: see {@link Limit#single}.
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record PartLimits(
        @Nullable Limit materialTemperature,
        @Nullable Limit shearWarning,
        @Nullable Limit shearCapacity,
        @Nullable Limit rotationWarning,
        @Nullable Limit rotationCapacity,
        Limit gapAdvisory,
        Limit gapWarning,
        Limit gapCritical,
        @Nullable Limit slidePath,
        @Nullable Limit sealPath) {

    static PartLimits of(Bearing bearing, Overrides overrides) {
        String id = bearing.id();
        SlidingMaterial material = slidingMaterial(bearing);
        boolean shears = bearing.type() == BearingType.ELASTOMERIC && bearing.elastomerThicknessMm() != null;
        BiFunction<LimitName, Limit, Limit> upper = (name, limit) -> overrides.applyToEnd(name, id, limit, true);
        BiFunction<LimitName, Severity, Limit> gap =
                (name, severity) -> overrides.applyToEnd(name, id, En1337Part2.gap(severity), false);
        Limit temperature = materialTemperature(bearing, material);
        Limit rotation = rotationCapacity(bearing);
        return new PartLimits(
                temperature == null ? null : overrides.apply(LimitName.MATERIAL_TEMPERATURE, id, temperature),
                shears ? upper.apply(LimitName.SHEAR_WARNING, En1337Part3.SHEAR_STRAIN_IN_SERVICE) : null,
                shears ? upper.apply(LimitName.SHEAR_CAPACITY, En1337Part3.SHEAR_STRAIN) : null,
                rotation == null || bearing.type() == BearingType.ELASTOMERIC
                        ? null
                        : overrides.apply(LimitName.ROTATION_WARNING, id, rotationReserve(bearing, rotation)),
                rotation,
                gap.apply(LimitName.GAP_ADVISORY, Severity.ADVISORY),
                gap.apply(LimitName.GAP_WARNING, Severity.WARNING),
                gap.apply(LimitName.GAP_CRITICAL, Severity.CRITICAL),
                material == null ? null : upper.apply(LimitName.SLIDE_PATH, En1337Part2.testedPath(material)),
                isPot(bearing) && bearing.diameterMm() != null
                        // Of an unknown seal, assume the one that wears soonest.
                        ? upper.apply(
                                LimitName.SEAL_PATH,
                                En1337Part5.allowedSealPath(requireNonNullElse(bearing.potSeal(), PotSeal.STEEL)))
                        : null);
    }

    /** A fixed bearing counts as a pot when it names a seal. */
    private static boolean isPot(Bearing bearing) {
        return bearing.type() == BearingType.POT || bearing.potSeal() != null;
    }

    private static @Nullable SlidingMaterial slidingMaterial(Bearing bearing) {
        return switch (bearing.type()) {
            case SLIDING, POT, SPHERICAL -> requireNonNullElse(bearing.slidingMaterial(), SlidingMaterial.PTFE);
            default -> bearing.slidingMaterial();
        };
    }

    /** The range that all its materials stand. */
    private static @Nullable Limit materialTemperature(Bearing bearing, @Nullable SlidingMaterial material) {
        Limit body = isPot(bearing) ? En1337Part5.TEMPERATURES : null;
        if (bearing.type() == BearingType.ELASTOMERIC) {
            body = En1337Part3.TEMPERATURES;
        }
        if (material == null) {
            return body;
        }
        Limit sliding = En1337Part2.temperatures(material);
        if (body == null || body.range().covers(sliding.range())) {
            return sliding;
        }
        double coldest = Math.max(body.range().min(), sliding.range().min());
        double hottest = Math.min(body.range().max(), sliding.range().max());
        Range both = new Range(coldest, hottest);
        return both.equals(body.range())
                ? body
                : Limit.of(
                        both,
                        "°C",
                        body.clause() + " and " + sliding.clause(),
                        body.grade().weaker(sliding.grade()),
                        body.working().get(0),
                        sliding.working().get(0));
    }

    private static @Nullable Limit rotationCapacity(Bearing bearing) {
        Double stated = bearing.rotationCapacityRad();
        if (stated == null) {
            return isPot(bearing) ? En1337Part5.ROTATION : null;
        }
        return Limit.of(
                Range.plusMinus(stated),
                "rad",
                En1337Part1.CLAUSE,
                Grade.A,
                "installed capacity, from the bridge file: ±" + Numbers.plain(stated, 5) + " rad");
    }

    /** A bearing that is all reserve would warn at rest, so it warns at half its capacity. */
    private static Limit rotationReserve(Bearing bearing, Limit capacity) {
        double reserve = En1337Part1.rotationReserveRad(bearing.diameterMm());
        double full = capacity.range().max();
        double taken = reserve < full * 0.9 ? reserve : full / 2;
        return Limit.of(
                capacity.range().widenedBy(-taken),
                "rad",
                En1337Part1.CLAUSE,
                taken == reserve ? capacity.grade() : Grade.C,
                "reserve, the larger of 0.005 rad and 10 mm / r: " + Numbers.plain(reserve, 5) + " rad",
                taken == reserve
                        ? "±%s rad less the reserve".formatted(Numbers.plain(full, 5))
                        : "±%s rad is too small for the full reserve, so half of it".formatted(Numbers.plain(full, 5)));
    }
}
