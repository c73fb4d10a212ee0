package org.bearingwatch.console.pages;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.bearingwatch.console.state.SensorState;
import org.bearingwatch.console.state.Standing;
import org.bearingwatch.model.Numbers;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.bridge.Measures;
import org.bearingwatch.model.bridge.Restart;
import org.bearingwatch.model.diagnosis.Diagnosis;
import org.bearingwatch.model.diagnosis.Wear;
import org.jspecify.annotations.Nullable;

/**
 * A slide path or a seal's path against the allowed one. The figures are the monitor's.
 *
 * @param bar null where no path is laid down
 */
public record TravelView(
        String key,
        String title,
        String path,
        String share,
        @Nullable Gauge bar,
        List<Fact> facts,
        String sampling) {

    static List<TravelView> of(Diagnosis diagnosis, Bearing bearing, Standing standing, ZoneId zone) {
        List<TravelView> views = new ArrayList<>();
        if (diagnosis.slide() != null) {
            views.add(of(
                    "slide",
                    diagnosis.slide().allowedM() == null ? "Movement" : "Sliding surface",
                    diagnosis.slide(),
                    start(bearing.initialTravelM(), bearing.wearReset(), zone),
                    standing.measuring(Measures.DISPLACEMENT)));
        }
        if (diagnosis.seal() != null) {
            views.add(of(
                    "seal",
                    "Pot seal",
                    diagnosis.seal(),
                    start(bearing.initialSealPathM(), bearing.wearReset(), zone),
                    standing.measuring(Measures.ROTATION)));
        }
        return views;
    }

    private static TravelView of(String key, String title, Wear wear, Fact start, List<SensorState> sensors) {
        Double allowed = wear.allowedM();
        List<Fact> facts = new ArrayList<>();
        facts.add(new Fact(
                "Rate",
                wear.metresPerYear() == null
                        ? "needs a week of data"
                        : Words.size(wear.metresPerYear(), "m") + " a year"));
        if (wear.yearsLeft() != null) {
            facts.add(new Fact("Left at this rate", wear.yearsLeft() <= 0 ? "none" : Words.years(wear.yearsLeft())));
        }
        facts.add(start);
        return new TravelView(
                key,
                title,
                Words.size(wear.pathM(), "m"),
                allowed == null
                        ? "no limit applies"
                        : "%s %% of the %s allowed"
                                .formatted(Numbers.plain(100 * wear.pathM() / allowed), Words.size(allowed, "m")),
                allowed == null ? null : Gauge.filled(wear.pathM(), allowed),
                facts,
                sampling(sensors));
    }

    private static Fact start(double initialM, @Nullable Restart reset, ZoneId zone) {
        return new Fact(
                "Counted from",
                Words.size(initialM, "m")
                        + (reset == null ? " at the first reading" : " on " + Words.time(reset.at(), zone)),
                reset == null ? "" : reset.reason());
    }

    private static String sampling(List<SensorState> sensors) {
        String how = sensors.stream()
                .flatMap(state -> Stream.ofNullable(state.sensor().interval()))
                .min(Comparator.naturalOrder())
                .map(interval -> "Sampling every " + Words.interval(interval))
                .orElse("Sampling");
        return how + " gives a lower bound: movement between two readings, traffic above all, is not seen.";
    }
}
