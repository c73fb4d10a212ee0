package org.bearingwatch.detection;

import org.bearingwatch.model.Range;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.diagnosis.Drift;
import org.bearingwatch.model.diagnosis.Projection;
import org.bearingwatch.model.diagnosis.ThermalFit;
import org.bearingwatch.standards.Limit;
import org.bearingwatch.standards.limits.MovementLimits;
import org.jspecify.annotations.Nullable;

/** Carries a bearing's fit out to its design temperatures. */
final class Projector {
    private final Bearing bearing;
    private final Limit temperatures;
    private final MovementLimits limits;
    private final double settingTemperatureC;

    /** Standard deviations in the band: more with air temperature, whose misfit is systematic. */
    private final double bandFactor;

    Projector(Wiring wiring, Bearing bearing, boolean fromAir) {

        this.bearing = bearing;
        this.temperatures = wiring.limits().temperature().projectionFor(bearing.type());
        this.limits = wiring.limits().bearing(bearing.id()).along();
        this.settingTemperatureC = wiring.bridge().settingTemperatureC();
        this.bandFactor = fromAir ? 3 : 2;
    }

    Limit temperatures() {
        return temperatures;
    }

    MovementLimits limits() {
        return limits;
    }

    Projection project(ThermalFit fit) {
        double creep = bearing.creepToComeMm(fit.positionAt(settingTemperatureC));
        Range capacity = bearing.capacityMm();
        return new Projection(
                end(fit, temperatures.range().min(), -creep, capacity == null ? null : capacity.min()),
                end(fit, temperatures.range().max(), 0, capacity == null ? null : capacity.max()),
                creep);
    }

    private Projection.End end(ThermalFit fit, double temperatureC, double addedMm, @Nullable Double capacityMm) {
        double position = fit.positionAt(temperatureC) + addedMm;
        double band = bandFactor
                * Math.hypot(fit.scatterMm(), fit.slopeUncertaintyMmPerK() * (temperatureC - fit.temperatureC()));
        return new Projection.End(
                temperatureC,
                position,
                band,
                capacityMm == null || fit.slopeMmPerK() < 1e-3
                        ? null
                        : temperatureC + (capacityMm - position) / fit.slopeMmPerK());
    }

    Drift drift(Projection projection, double mmPerYear) {
        return new Drift(
                mmPerYear,
                yearsTo(limits.capacityWarning(), projection, mmPerYear),
                yearsTo(limits.installed(), projection, mmPerYear));
    }

    private static @Nullable Double yearsTo(@Nullable Limit limit, Projection projection, double mmPerYear) {
        if (limit == null) {
            return null;
        }
        double left = mmPerYear < 0
                ? limit.range().min() - projection.cold().positionMm()
                : limit.range().max() - projection.hot().positionMm();
        return Math.max(0, left / mmPerYear);
    }
}
