package org.bearingwatch.cli.demo;

import java.util.SplittableRandom;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.bridge.BearingType;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.standards.din1072.Din1072;

/** Where a healthy bearing stands: behind its deck's temperature, held back by friction, and not quite at α · L. */
final class Movement {
    private static final long MINUTE = 60_000;
    private static final long STEP = 10 * MINUTE;

    /** Friction forgets where it began at the first large swing, so a restarted demo finds the same position. */
    private static final long MEMORY = 3 * 24 * 60 * MINUTE;

    private final Bridge bridge;
    private final Weather weather;
    private final double mmPerK;
    private final double frictionMm;
    private final long lag;
    private long steppedTo;
    private double position;

    Movement(Bridge bridge, Bearing bearing, double lengthM, Weather weather) {
        SplittableRandom axis =
                new SplittableRandom(31L * weather.seed() + bearing.axis().hashCode());
        this.bridge = bridge;
        this.weather = weather;
        this.mmPerK = Din1072.movementPerKelvin(bridge.deck(), lengthM) * axis.nextDouble(0.93, 1.02);
        this.frictionMm = bearing.type() == BearingType.ELASTOMERIC ? 0 : mmPerK * axis.nextDouble(0.3, 0.8);
        this.lag = MINUTE
                * switch (bridge.deck()) {
                    case STEEL -> 45;
                    case COMPOSITE -> 120;
                    case CONCRETE -> 300;
                };
    }

    double at(long time) {
        if (time < steppedTo || time - steppedTo > MEMORY) {
            steppedTo = (time - MEMORY) / STEP * STEP;
            position = free(steppedTo);
        }
        while (steppedTo + STEP <= time) {
            steppedTo += STEP;
            position = dragged(steppedTo);
        }
        return dragged(time);
    }

    private double dragged(long time) {
        double free = free(time);
        return Math.max(free - frictionMm, Math.min(free + frictionMm, position));
    }

    private double free(long time) {
        return mmPerK
                * (weather.deck(bridge.deck(), time - lag) - bridge.settingTemperatureC() + 0.7 * weather.season(time));
    }
}
