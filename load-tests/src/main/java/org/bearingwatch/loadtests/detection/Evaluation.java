package org.bearingwatch.loadtests.detection;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Drives simulated bearings with real weather, and prints how well faults are found; see {@code docs/diagnosis.md}. */
public final class Evaluation {
    private static final int TRIALS_PER_FAULT = 4;

    private Evaluation() {}

    /** Arguments: a DWD hourly temperature file, the number of sites, the seed. */
    public static void main(String[] args) throws IOException {
        Weather weather = Weather.read(Path.of(args[0]));
        long seed = Long.parseLong(args[2]);
        List<Trial> trials = IntStream.range(0, Integer.parseInt(args[1]))
                .parallel()
                .mapToObj(number -> trials(Site.draw(seed, number, weather.days()), weather))
                .flatMap(List::stream)
                .toList();
        new Report(trials, weather.days(), seed).print(new PrintWriter(System.out, true, UTF_8));
    }

    private static List<Trial> trials(Site site, Weather weather) {
        Simulation simulation = new Simulation(site, weather);
        boolean inScope = site.slope() >= 0.4 && simulation.residualMm() < 2;
        SplittableRandom random = new SplittableRandom(site.seed() + 2);
        List<Trial> trials = new ArrayList<>();
        trials.add(Trial.run(site, simulation, weather, inScope, Fault.NONE, 0, weather.days()));
        for (int round = 0; round < TRIALS_PER_FAULT; round++) {
            // Half the faults come as soon as the three weeks of learning are over.
            double learned = round % 2 == 0 ? Trial.LEARNING_DAYS : random.nextDouble(Trial.LEARNING_DAYS, 120);
            for (Fault.Kind kind :
                    List.of(Fault.Kind.SEIZURE, Fault.Kind.STEP, Fault.Kind.DEAD_SENSOR, Fault.Kind.DRIFT)) {
                boolean once = kind == Fault.Kind.DRIFT || kind == Fault.Kind.DEAD_SENSOR;
                if ((once && round > 0) || (kind == Fault.Kind.DEAD_SENSOR && !site.hasTwin())) {
                    continue;
                }
                int watched = kind == Fault.Kind.DRIFT ? 365 : 30;
                Fault fault = new Fault(
                        kind, onset(site, random, learned, weather.days() - watched), random.nextBoolean() ? 1 : -1);
                trials.add(Trial.run(
                        site, simulation, weather, inScope, fault, fault.day() - learned, fault.day() + watched));
            }
        }
        return trials;
    }

    /** Any season. An outage may lie in the past, but not in the three weeks of learning or the days of the deadline. */
    private static double onset(Site site, SplittableRandom random, double learned, double latest) {
        while (true) {
            double day = random.nextDouble(learned, latest);
            double outageEnd = site.outageDay() + Site.OUTAGE_DAYS;
            boolean inDeadline = day < outageEnd && day + 5 > site.outageDay();
            boolean inLearning = day > site.outageDay()
                    && day - learned < outageEnd
                    && learned < Trial.LEARNING_DAYS + Site.OUTAGE_DAYS;
            if (!inDeadline && !inLearning) {
                return day;
            }
        }
    }
}
