package org.bearingwatch.loadtests.detection;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Deck;

/**
 * One simulated bearing with its sensors, drawn at random.
 *
 * @param slope the true one, mm/K
 * @param pureDelay whether the lag is a delay, and not a first-order response
 * @param sunOnThermometerK what full sun adds to the temperature reading; {@code sunOnGaugeMm} likewise
 * @param frictionMm how far the deck must want to go before the bearing slips
 * @param wanderMm slow scatter with no cause that a sensor sees
 * @param outageDay the start of two weeks without readings
 * @param outageOf which sensors it hits
 */
record Site(
        long seed,
        Deck deck,
        double lengthM,
        double slope,
        double lagHours,
        boolean pureDelay,
        double sunOnThermometerK,
        double sunOnGaugeMm,
        double frictionMm,
        double noiseMm,
        double wanderMm,
        double seasonalPhase,
        int gaugeMinutes,
        int thermometerMinutes,
        boolean hasTwin,
        double outageDay,
        Outage outageOf) {

    static final double SEASONAL_MM = 2;
    static final int OUTAGE_DAYS = 14;

    private static final int[] MINUTES = {1, 2, 5, 10, 10, 15, 30, 60, 70};

    enum Outage {
        ALL,
        GAUGES,
        THERMOMETER
    }

    /** Every fifth site is a short concrete span with 0.5 mm/K and about 0.8 mm of scatter. */
    static Site draw(long seed, int number, int days) {
        SplittableRandom random = new SplittableRandom(seed * 1_000_003 + number);
        boolean shortSpan = number % 5 == 0;
        Deck deck = shortSpan || random.nextBoolean() ? Deck.CONCRETE : Deck.STEEL;
        double lengthM = shortSpan ? 50 : Math.rint(20 * Math.pow(20, random.nextDouble()));
        double slope = nominalSlope(deck, lengthM) * (shortSpan ? 1 : random.nextDouble(0.85, 1.15));
        return new Site(
                random.nextLong(),
                deck,
                lengthM,
                slope,
                random.nextDouble(1, 24),
                random.nextInt(4) == 0,
                random.nextBoolean() ? random.nextDouble(1, 6) : 0,
                random.nextBoolean() ? random.nextDouble(0.1, 0.6) : 0,
                random.nextDouble(0.05, shortSpan ? 0.4 : 1) + slope * random.nextDouble(0, 0.4),
                random.nextDouble(0.02, 0.3),
                shortSpan ? 0.6 : random.nextDouble(0, 0.2) + slope * random.nextDouble(0, 0.2),
                random.nextDouble(2 * Math.PI),
                MINUTES[random.nextInt(MINUTES.length)],
                MINUTES[random.nextInt(MINUTES.length)],
                random.nextBoolean(),
                random.nextDouble(30, days - OUTAGE_DAYS),
                Outage.values()[random.nextInt(Outage.values().length)]);
    }

    private static double nominalSlope(Deck deck, double lengthM) {
        return (deck == Deck.CONCRETE ? 0.010 : 0.012) * lengthM;
    }

    boolean isOut(double day) {
        return day >= outageDay && day < outageDay + OUTAGE_DAYS;
    }

    /** The description that the monitor gets: nothing in it is tuned to the site. The bearings are sized by the book. */
    Bridge bridge() {
        double half = Math.ceil(Math.max(50, nominalSlope(deck, lengthM) * (deck == Deck.CONCRETE ? 50 : 65) + 20));
        String bearing = """
                {"id":"%s","axis":"A","type":"sliding","expansionLengthM":%s,"capacityMm":{"min":%s,"max":%s}}""";
        String gauge = """
                {"id":"%1$s","measures":"displacement","bearing":"%1$s","interval":"PT%2$dM"}""";
        List<String> ids = hasTwin ? List.of("B1", "B2") : List.of("B1");
        String json = """
                {"id":"site","standard":"din1072-1985","deck":"%s","bearings":[%s],
                 "sensors":[%s,{"id":"T","measures":"deck-temperature","interval":"PT%dM"}]}""".formatted(
                deck.label(),
                ids.stream()
                        .map(id -> bearing.formatted(id, lengthM, -half, half))
                        .collect(Collectors.joining(",")),
                ids.stream().map(id -> gauge.formatted(id, gaugeMinutes)).collect(Collectors.joining(",")),
                thermometerMinutes);
        try {
            return Json.mapper().readValue(json, Bridge.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
