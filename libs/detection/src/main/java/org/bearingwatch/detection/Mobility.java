package org.bearingwatch.detection;

import static org.bearingwatch.detection.Window.DAY;
import static org.bearingwatch.detection.Window.HOURS;

import java.util.Arrays;

/**
 * Whether a bearing has moved as its temperature demands over the last {@code hours}.
 *
 * @param movedMm the standard deviation of its position without noise; {@code demandedMm} is what a free one's would be
 */
record Mobility(Verdict verdict, int hours, double movedMm, double demandedMm, Measure measure) {
    static final double STILL_SHARE = 0.35;
    static final double MOVING_SHARE = 0.6;

    /** From a standard deviation to the range that a person would see, exact for a sine. */
    static final double RANGE_PER_DEVIATION = 2 * Math.sqrt(2);

    static final Mobility UNDECIDED = new Mobility(Verdict.UNDECIDED, 0, 0, 0, Measure.NOMINAL);
    private static final int[] SPANS = {48, 72, 84, 96, 108, 5 * DAY, 7 * DAY, 10 * DAY, 14 * DAY, 21 * DAY};

    /** A bearing that is well may miss this much of the demand, and at least so many times its own scatter. */
    private static final double LEAST_DOUBT_MM = 0.17;

    private static final double LEAST_DOUBT_K = 0.25;
    private static final double HOURLY_SCATTERS = 0.45;
    private static final double DAILY_SCATTERS = 0.65;

    /** The doubt is doubled for a span this short, and rises quickly below it: short spans are often still by chance. */
    private static final double SHORT_SPAN_HOURS = 3.0 * DAY;

    /** Still means following and moving less than this share of the demand. */
    private static final double UNMET_SHARE = 0.36;

    /** The demand must be this many times the largest that friction has held the bearing against. */
    private static final double STICTIONS = 1.25;

    /** Friction holds a bearing almost entirely. Slow scatter that cancels part of a demand is something else. */
    private static final double HELD_SHARE = 0.29;

    /** The least demand, as a standard deviation, that is held against α · L. */
    private static final double LEAST_NOMINAL_K = 1.3;

    private static final double LEAST_NOMINAL_MM = 1.2;

    enum Verdict {
        MOVING,
        STILL,
        /** It contracts as the deck warms. */
        REVERSED,
        /** The temperature has not demanded enough to tell. */
        UNDECIDED
    }

    /** Where the demand comes from. */
    enum Measure {
        /** α · L. */
        NOMINAL,
        /** The bearing's own baseline, hour by hour. */
        HOURLY,
        /** The same in means over a day, which sun on a sensor cannot disturb. */
        DAILY
    }

    boolean learned() {
        return measure != Measure.NOMINAL;
    }

    /** How much other hourly positions moved, measured the same way. */
    double movementOf(double[] positions) {
        return Stats.movement(measure == Measure.DAILY ? Stats.dailyMeans(positions) : positions, 0, positions.length);
    }

    /** Against the baseline. The demand must stand clear of what friction and weather did while the bearing was well. */
    static Mobility againstBaseline(Window window, Baseline baseline, double[] effective, int earliest) {
        double[] position = Stats.where(window.position(), effective);
        double[] dailyPosition = Stats.dailyMeans(position);
        double[] dailyEffective = Stats.dailyMeans(effective);
        double floor = Math.max(LEAST_DOUBT_MM, LEAST_DOUBT_K * baseline.slope);
        double held = STICTIONS * baseline.greatestStiction();
        double hourlyDoubt = Math.max(floor, HOURLY_SCATTERS * baseline.usual(Baseline.Scatter::lasting));
        double dailyDoubt = Math.max(floor, DAILY_SCATTERS * baseline.usual(Baseline.Scatter::daily));
        for (int span : SPANS) {
            if (HOURS - span < earliest || !isCovered(effective, span)) {
                continue;
            }
            double shortness = 1 + Math.pow(SHORT_SPAN_HOURS / span, 2);
            Mobility found = follow(position, effective, baseline.slope, span, Measure.HOURLY, hourlyDoubt * shortness);
            if (found.verdict == Verdict.UNDECIDED && span >= 3 * DAY && isCovered(dailyEffective, span - DAY)) {
                found = follow(
                        dailyPosition, dailyEffective, baseline.slope, span, Measure.DAILY, dailyDoubt * shortness);
            }
            if (found.verdict == Verdict.MOVING
                    || (found.verdict == Verdict.STILL
                            && found.demandedMm > held
                            && !hasJumped(position, effective, baseline.slope, span))) {
                return found;
            }
        }
        return UNDECIDED;
    }

    /** The largest demand between these indices that the bearing did not follow for half a day or more. */
    static double stiction(double[] position, double[] effective, double slope, int from, int to) {
        double largest = 0;
        for (int hours = DAY / 2; hours <= 2 * DAY; hours *= 2) {
            for (int start = from; start + hours <= to; start += hours / 4) {
                double demanded = slope * Stats.deviation(effective, start, start + hours);
                if (demanded > largest && Stats.movement(position, start, start + hours) < HELD_SHARE * demanded) {
                    largest = demanded;
                }
            }
        }
        return largest;
    }

    /** @param doubtMm how much of the demand a bearing that is well may miss */
    private static Mobility follow(
            double[] position, double[] effective, double slope, int span, Measure measure, double doubtMm) {
        int from = HOURS - span + (measure == Measure.DAILY ? DAY : 0);
        double spread = Stats.deviation(effective, from, HOURS);
        double demanded = slope * spread;
        if (!(demanded > doubtMm)) {
            return UNDECIDED;
        }
        double followed = Stats.covariance(position, effective, from, HOURS, 0) / (spread * demanded);
        double moved = Stats.movement(position, from, HOURS);
        if (followed > MOVING_SHARE && demanded > 1.5 * doubtMm) {
            return new Mobility(Verdict.MOVING, span, moved, demanded, measure);
        }
        boolean still = Math.abs(followed) < UNMET_SHARE && moved < UNMET_SHARE * (demanded - doubtMm);
        return still ? new Mobility(Verdict.STILL, span, moved, demanded, measure) : UNDECIDED;
    }

    /**
     * Against α · L, which needs no learning and cannot learn a fault. The lag is unknown, so the bearing must either
     * miss a change in the weather that even a slow deck follows, or miss the daily cycle almost entirely.
     */
    static Mobility againstNominal(Window window, double nominalSlope, boolean fromAir, int earliest) {
        double[] slow = window.smoothedTemperature(fromAir ? 48 : 24);
        double[] quick = window.smoothedTemperature(fromAir ? 12 : 6);
        for (int span : SPANS) {
            if (span < 3 * DAY || HOURS - span < earliest || !isCovered(slow, span)) {
                continue;
            }
            Mobility byWeather = compare(window, slow, span, nominalSlope, STILL_SHARE, LEAST_NOMINAL_MM);
            Mobility found = byWeather.verdict == Verdict.UNDECIDED
                    ? compare(window, quick, span, nominalSlope, STILL_SHARE / 3, 1.7 * LEAST_NOMINAL_MM)
                    : byWeather;
            if (found.verdict != Verdict.UNDECIDED) {
                return found;
            }
        }
        return UNDECIDED;
    }

    private static Mobility compare(
            Window window, double[] temperature, int span, double slope, double stillShare, double leastMm) {
        int from = HOURS - span;
        double spread = Stats.deviation(temperature, from, HOURS);
        double demanded = slope * spread;
        if (!(spread >= LEAST_NOMINAL_K && demanded >= leastMm)) {
            return UNDECIDED;
        }
        double[] position = Stats.where(window.position(), temperature);
        double moved = Stats.movement(position, from, HOURS);
        Verdict verdict = moved < stillShare * demanded && !hasJumped(position, temperature, slope, span)
                ? Verdict.STILL
                : Verdict.UNDECIDED;
        if (moved > MOVING_SHARE * demanded) {
            if (Stats.correlation(position, temperature, from, HOURS) > 0.5) {
                verdict = Verdict.MOVING;
            } else if (span >= 7 * DAY && opposesTheWeather(position, temperature, from)) {
                verdict = Verdict.REVERSED;
            }
        }
        return new Mobility(verdict, span, moved, demanded, Measure.NOMINAL);
    }

    /** Half a day of lag reverses the daily cycle too, so only daily means can show a wrong sign. */
    private static boolean opposesTheWeather(double[] position, double[] temperature, int from) {
        double[] daily = Stats.dailyMeans(temperature);
        return Stats.deviation(daily, from, HOURS) >= 1
                && Stats.correlation(Stats.dailyMeans(position), daily, from, HOURS) < -0.8;
    }

    /** A step in the last hours looks like noise to {@link Stats#movement}, but not to the range. */
    private static boolean hasJumped(double[] position, double[] temperature, double slope, int span) {
        int from = HOURS - span;
        double[] changes = new double[span - 1];
        Arrays.setAll(changes, index -> Math.abs(position[from + index + 1] - position[from + index]));
        double noise = 8 * Stats.median(changes, 0, changes.length);
        return Stats.range(position, from, HOURS)
                > noise + MOVING_SHARE * slope * Stats.range(temperature, from, HOURS);
    }

    private static boolean isCovered(double[] values, int span) {
        return Stats.count(values, HOURS - span, HOURS) >= span * 2 / 3;
    }
}
