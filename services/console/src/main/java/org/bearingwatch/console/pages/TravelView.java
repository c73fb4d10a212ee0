package org.bearingwatch.console.pages;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.bearingwatch.console.state.SensorState;
import org.bearingwatch.console.state.Standing;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.bridge.Measures;
import org.bearingwatch.model.bridge.Restart;
import org.bearingwatch.model.diagnosis.Diagnosis;
import org.bearingwatch.model.diagnosis.Wear;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.wording.Quantities;
import org.bearingwatch.model.wording.Times;
import org.jspecify.annotations.Nullable;

/**
 * A slide path or a seal's path against the allowed one. The figures are the monitor's.
 *
 * @param bar null where no path is laid down
 */
public record TravelView(
        String key,
        Text title,
        Text path,
        Text share,
        @Nullable Gauge bar,
        List<Fact> facts,
        Text sampling) {

    static List<TravelView> of(Diagnosis diagnosis, Bearing bearing, Standing standing, ZoneId zone) {
        List<TravelView> views = new ArrayList<>();
        if (diagnosis.slide() != null) {
            views.add(of(
                    "slide",
                    diagnosis.slide().allowedM() == null
                            ? new Text("Movement", "Bewegung")
                            : new Text("Sliding surface", "Gleitfläche"),
                    diagnosis.slide(),
                    start(bearing.initialTravelM(), bearing.wearReset(), zone),
                    standing.measuring(Measures.DISPLACEMENT)));
        }
        if (diagnosis.seal() != null) {
            views.add(of(
                    "seal",
                    new Text("Pot seal", "Innendichtung"),
                    diagnosis.seal(),
                    start(bearing.initialSealPathM(), bearing.wearReset(), zone),
                    standing.measuring(Measures.ROTATION)));
        }
        return views;
    }

    private static TravelView of(String key, Text title, Wear wear, Fact start, List<SensorState> sensors) {
        Double allowed = wear.allowedM();
        List<Fact> facts = new ArrayList<>();
        facts.add(new Fact(
                new Text("Rate", "Zuwachs"),
                wear.metresPerYear() == null
                        ? new Text("needs a week of data", "braucht Daten einer Woche")
                        : Text.of("%s m a year", "%s m pro Jahr", wear.metresPerYear())));
        if (wear.yearsLeft() != null) {
            facts.add(new Fact(
                    new Text("Left at this rate", "Restdauer bei diesem Zuwachs"),
                    wear.yearsLeft() <= 0 ? new Text("none", "keine") : Words.years(wear.yearsLeft())));
        }
        facts.add(start);
        return new TravelView(
                key,
                title,
                Quantities.size(wear.pathM(), "m"),
                allowed == null
                        ? new Text("no limit applies", "kein Grenzwert")
                        : Text.of(
                                "%s %% of the %s m allowed",
                                "%s %% der zulässigen %s m", 100 * wear.pathM() / allowed, allowed),
                allowed == null ? null : Gauge.filled(wear.pathM(), allowed),
                facts,
                sampling(sensors));
    }

    private static Fact start(double initialM, @Nullable Restart reset, ZoneId zone) {
        return new Fact(
                new Text("Counted from", "Gezählt ab"),
                reset == null
                        ? Text.of("%s m at the first reading", "%s m beim ersten Messwert", initialM)
                        : Text.of("%s m on %s", "%s m am %s", initialM, Times.of(reset.at(), zone)),
                Text.same(reset == null ? "" : reset.reason()));
    }

    private static Text sampling(List<SensorState> sensors) {
        Text how = sensors.stream()
                .flatMap(state -> Stream.ofNullable(state.sensor().interval()))
                .min(Comparator.naturalOrder())
                .map(interval ->
                        Text.of("Sampling every %s", "Die Abtastung (Intervall: %s)", Words.interval(interval)))
                .orElse(new Text("Sampling", "Die Abtastung"));
        return Text.of(
                "%s gives a lower bound: movement between two readings, traffic above all, is not seen.",
                "%s ergibt eine Untergrenze: Bewegung zwischen zwei Messwerten, vor allem aus Verkehr, bleibt unerfasst.",
                how);
    }
}
