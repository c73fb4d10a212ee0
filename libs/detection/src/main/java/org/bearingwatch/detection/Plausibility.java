package org.bearingwatch.detection;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import org.bearingwatch.model.Range;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Deck;
import org.bearingwatch.model.bridge.Sensor;
import org.bearingwatch.standards.din1072.Din1072;
import org.bearingwatch.standards.limits.BridgeLimits;

/**
 * How far a sensor's value can change from one reading to the next without a second opinion. The figures are this
 * project's own. They can only delay an alert by a few readings, never suppress a lasting one.
 *
 * @param atOnce what noise, traffic and stick-slip allow
 * @param perHour what weather adds
 * @param most the cap for long gaps
 * @param credible a first reading has no predecessor, and is doubted outside this range
 */
record Plausibility(double atOnce, double perHour, double most, Range credible) {
    private static final double HOUR_MS = 3_600_000;

    static Plausibility of(Bridge bridge, BridgeLimits limits, Sensor sensor) {
        if (sensor.measures().isTemperature()) {
            return new Plausibility(3, 12, 25, new Range(-55, 80));
        }
        Bearing bearing = bridge.bearing(requireNonNull(sensor.bearing())).orElseThrow();
        return switch (sensor.measures()) {
            case ROTATION -> new Plausibility(0.005, 0.002, 0.01, Range.plusMinus(0.1));
            case SLIDING_GAP -> new Plausibility(0.5, 0.1, 1, new Range(-1, 20));
            case TRANSVERSE_DISPLACEMENT ->
                movement(bridge.deck(), requireNonNullElse(bearing.transverseExpansionLengthM(), 0.0), 500);
            default -> {
                double sizeMm =
                        limits.bearing(bearing.id()).along().required().range().span();
                yield movement(bridge.deck(), bearing.expansionLengthM(), 500 + 2 * sizeMm);
            }
        };
    }

    private static Plausibility movement(Deck deck, double lengthM, double credibleMm) {
        double mmPerK = Din1072.movementPerKelvin(deck, lengthM);
        double kelvinPerHour = deck == Deck.CONCRETE ? 2 : 5;
        return new Plausibility(5 + mmPerK, kelvinPerHour * mmPerK, 5 + 20 * mmPerK, Range.plusMinus(credibleMm));
    }

    boolean allowsFirst(double value) {
        return value >= credible.min() && value <= credible.max();
    }

    /** Weather could do more than most bridges ever see, so a sensor is held to its own largest steps too. */
    boolean isInCharacter(double change, double usualStep) {
        return Math.abs(change) <= atOnce + 3 * Math.abs(usualStep);
    }

    boolean allowsStep(double change, long millis) {
        return Math.abs(change) <= Math.min(most, atOnce + perHour * (millis / HOUR_MS));
    }
}
