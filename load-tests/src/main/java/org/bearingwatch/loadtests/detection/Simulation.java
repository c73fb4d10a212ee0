package org.bearingwatch.loadtests.detection;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.bearingwatch.model.bridge.Deck;

/** A site under real weather, minute by minute. It shares no code with the model that it tests. */
final class Simulation {
    private static final int DAY = 1440;

    private final Site site;
    private final Weather weather;

    /** For each minute: what the thermometer would read, and where the bearing would stand if nothing were wrong. */
    private final float[] thermometer;

    private final float[] position;
    private final float[] sun;

    interface Listener {
        void reading(String sensor, long epochMillis, double value);
    }

    Simulation(Site site, Weather weather) {
        this.site = site;
        this.weather = weather;
        int minutes = weather.days() * DAY;
        thermometer = new float[minutes];
        position = new float[minutes];
        sun = new float[minutes];
        SplittableRandom random = new SplittableRandom(site.seed());
        float[] surface = new float[minutes];
        double atSensor = weather.air(0);
        double body = atSensor;
        double wander = 0;
        double stands = site.slope() * (body - 10);
        double solarGainK = site.deck() == Deck.STEEL ? 8 : 3;
        for (int minute = 0; minute < minutes; minute++) {
            sun[minute] = minute % 10 == 0 ? (float) weather.sun(minute / 60.0) : sun[minute - 1];
            atSensor += (weather.air(minute / 60.0) + solarGainK * sun[minute] - atSensor)
                    / (site.deck() == Deck.STEEL ? 45 : 180);
            surface[minute] = (float) atSensor;
            thermometer[minute] = (float) (atSensor + site.sunOnThermometerK() * sun[minute]);
            body = site.pureDelay()
                    ? surface[Math.max(0, minute - (int) (site.lagHours() * 60))]
                    : body + (atSensor - body) / (site.lagHours() * 60);
            // Correlated over a day.
            wander += -wander / DAY + site.wanderMm() * Math.sqrt(2.0 / DAY) * random.nextGaussian();
            double seasonal = Site.SEASONAL_MM * Math.sin(2 * Math.PI * minute / (365.25 * DAY) + site.seasonalPhase());
            double wanted = site.slope() * (body - 10) + seasonal + wander;
            if (Math.abs(wanted - stands) > site.frictionMm()) {
                stands = wanted - Math.copySign(0.4 * site.frictionMm(), wanted - stands);
            }
            position[minute] = (float) stands;
        }
    }

    /** Plays the readings between two days, in order of time. */
    void play(Fault fault, double fromDay, double toDay, Listener listener) {
        SplittableRandom random = new SplittableRandom(site.seed() + 1);
        int onset = (int) Math.min(position.length - 1, fault.day() * DAY);
        for (int minute = (int) (fromDay * DAY); minute < Math.min(position.length, toDay * DAY); minute++) {
            double day = (double) minute / DAY;
            long time = weather.start() + minute * 60_000L;
            boolean out = site.isOut(day);
            if (minute % site.gaugeMinutes() == 0 && !(out && site.outageOf() != Site.Outage.THERMOMETER)) {
                boolean begun = minute >= onset;
                // A seized bearing still gives a little: its pier bends.
                double axis = begun && fault.kind() == Fault.Kind.SEIZURE
                        ? position[onset] + 0.05 * (position[minute] - position[onset])
                        : position[minute] + fault.offsetMm(day);
                double first = begun && fault.kind() == Fault.Kind.DEAD_SENSOR
                        ? position[onset]
                        : axis + site.sunOnGaugeMm() * sun[minute];
                listener.reading("B1", time, hundredth(first + site.noiseMm() * random.nextGaussian()));
                if (site.hasTwin()) {
                    listener.reading("B2", time, hundredth(axis + site.noiseMm() * random.nextGaussian()));
                }
            }
            if ((minute + 3) % site.thermometerMinutes() == 0 && !(out && site.outageOf() != Site.Outage.GAUGES)) {
                listener.reading("T", time, hundredth(thermometer[minute] + 0.05 * random.nextGaussian()));
            }
        }
    }

    private static double hundredth(double value) {
        return Math.rint(value * 100) / 100;
    }

    /** The standard deviation about the best straight line through the thermometer's readings, lagged as the deck is. */
    double residualMm() {
        double lagged = thermometer[0];
        double[] sums = new double[5];
        for (int minute = 0; minute < position.length; minute++) {
            lagged = site.pureDelay()
                    ? thermometer[Math.max(0, minute - (int) (site.lagHours() * 60))]
                    : lagged + (thermometer[minute] - lagged) / (site.lagHours() * 60);
            double read = position[minute] + site.sunOnGaugeMm() * sun[minute];
            double[] terms = {lagged, read, lagged * lagged, read * read, lagged * read};
            Arrays.setAll(sums, index -> sums[index] + terms[index] / position.length);
        }
        double covariance = sums[4] - sums[0] * sums[1];
        double explained = covariance * covariance / (sums[2] - sums[0] * sums[0]);
        return Math.sqrt(sums[3] - sums[1] * sums[1] - explained + site.noiseMm() * site.noiseMm());
    }
}
