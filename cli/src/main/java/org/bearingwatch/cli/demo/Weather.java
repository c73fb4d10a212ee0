package org.bearingwatch.cli.demo;

import org.bearingwatch.model.bridge.Deck;

/** Simulated Central European weather. It is a pure function of time, so a restarted demo goes on without a seam. */
record Weather(int seed) {
    private static final double DAY_MS = 86_400_000;
    private static final long AIR_LEAD_MS = 10 * 3_600_000;

    /** The mean temperature of a deck, °C. Concrete follows the day less, and later. */
    double deck(Deck deck, long time) {
        double swing =
                switch (deck) {
                    case STEEL -> 5.5;
                    case COMPOSITE -> 3.5;
                    case CONCRETE -> 1.5;
                };
        return dailyMean(time) + swing * clearness(time) * wave(time, 1, deck == Deck.CONCRETE ? 0.75 : 0.6);
    }

    /** In the shade, °C. It runs ahead of a deck, swings more, and misses the sun's heat. */
    double air(long time) {
        return dailyMean(time + AIR_LEAD_MS) + clearness(time) * (5 * wave(time, 1, 0.58) - 1.5);
    }

    /** What temperature does not explain, such as moisture: from −1 to 1 over the year. */
    double season(long time) {
        return wave(time, 365.25, 60 + 20 * seed);
    }

    /** From 0 at night to 1 on a clear afternoon. */
    double sun(long time) {
        return clearness(time) * Math.max(0, wave(time, 1, 0.55));
    }

    private double dailyMean(long time) {
        return 10
                + 8 * wave(time, 365.25, 201)
                + 3 * wave(time, 5.3, seed * 0.4)
                + 3 * wave(time, 11.7, seed * 0.9)
                + 2.5 * wave(time, 27.1, seed);
    }

    private double clearness(long time) {
        return 0.65 + 0.35 * wave(time, 3.7, seed);
    }

    private static double wave(long time, double periodDays, double peakDay) {
        return Math.cos(2 * Math.PI * ((double) time / DAY_MS - peakDay) / periodDays);
    }
}
