package org.bearingwatch.console.pages;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bearingwatch.console.state.Diagnosed;
import org.bearingwatch.console.state.Registered;
import org.bearingwatch.console.state.SensorState;
import org.bearingwatch.console.state.Standing;
import org.bearingwatch.model.Numbers;
import org.bearingwatch.model.Range;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.diagnosis.Diagnosis;
import org.bearingwatch.model.diagnosis.Drift;
import org.bearingwatch.model.diagnosis.ModelState;
import org.bearingwatch.model.diagnosis.Projection;
import org.bearingwatch.model.diagnosis.TemperatureSource;
import org.bearingwatch.model.diagnosis.ThermalFit;
import org.jspecify.annotations.Nullable;

/**
 * What the thermal model says about a bearing, in plain words and in numbers.
 *
 * @param caveats what weakens it
 * @param working the formulas with their numbers; empty without a fit
 */
public record ModelView(
        String state, String headline, String explanation, List<String> caveats, List<Fact> facts, List<Fact> working) {

    static ModelView of(@Nullable Diagnosed diagnosed, Registered registered, Standing standing) {
        if (diagnosed == null) {
            return new ModelView(
                    "none",
                    "No diagnosis yet",
                    "The monitor has not reported on this bearing. It does once readings arrive.",
                    List.of(),
                    List.of(),
                    List.of());
        }
        Diagnosis diagnosis = diagnosed.diagnosis();
        ZoneId zone = Words.zone(registered.bridge());
        List<String> caveats = new ArrayList<>();
        if (diagnosis.temperatureSource() == TemperatureSource.AIR) {
            caveats.add("This rests on air temperature, a weaker fallback: it misses the sun’s heat, so bands are"
                    + " wider and findings come later.");
        }
        if (standing.displacement(diagnosis.sensor())
                .filter(sensor -> sensor.freshness() == SensorState.Freshness.STALE)
                .isPresent()) {
            caveats.add("The data is stale. This is how the bearing stood when it ended.");
        }
        if (diagnosed.descriptionVersion() < registered.description().version()) {
            caveats.add("Made with description version " + diagnosed.descriptionVersion()
                    + ". The monitor has not taken in the newest yet.");
        }
        return new ModelView(
                diagnosis.state().label(),
                headline(diagnosis),
                explanation(diagnosis),
                caveats,
                facts(
                        diagnosis,
                        registered
                                .bridge()
                                .bearing(diagnosis.bearing())
                                .map(Bearing::capacityMm)
                                .orElse(null)),
                FitWorking.of(diagnosis, zone));
    }

    private static String headline(Diagnosis diagnosis) {
        return switch (diagnosis.state()) {
            case NOT_MODELLED -> "Not modelled";
            case NO_TEMPERATURE -> "No temperature";
            case LEARNING -> "Still learning";
            case NARROW_RANGE -> "Temperature range too narrow";
            case SEIZED -> "Seized";
            case SENSOR_FAULT -> "Sensor fault";
            case READY ->
                diagnosis.movesTooLittle()
                        ? "Moves clearly less than α·L, so the projection may fall short"
                        : diagnosis.drift() != null
                                ? "Moves with the temperature, but drifts"
                                : "Moves with the temperature" + (diagnosis.shiftMm() == 0 ? "" : ", but has stepped");
        };
    }

    private static String explanation(Diagnosis diagnosis) {
        ThermalFit fit = diagnosis.fit();
        return switch (diagnosis.state()) {
            case NOT_MODELLED -> "It is not meant to move along the deck, or has no displacement sensor.";
            case NO_TEMPERATURE ->
                (diagnosis.temperatureSource() == null
                                ? "The bridge has no temperature sensor that the model can use."
                                : "The temperature readings are missing, or days behind the positions.")
                        + " A seizure, a step or a drift would go unseen.";
            case LEARNING ->
                "The model needs about two weeks of positions and temperatures"
                        + (fit == null ? "" : ", and has " + Words.days(fit.learnedDays()))
                        + ". Until then its figures are provisional, and only the fixed limits are sure to alert.";
            case NARROW_RANGE ->
                "There is enough data, but the temperature has changed too little to give a slope."
                        + " The model goes on learning.";
            case SEIZED ->
                "It moves far less than its temperature demands."
                        + (fit == null
                                ? ""
                                : " The fit is the last from before it seized or, if it was never seen to move, what"
                                        + " little it does.");
            case SENSOR_FAULT ->
                "Sensor " + diagnosis.sensor() + " cannot be trusted, so nothing is known of how this bearing moves.";
            case READY ->
                "The model is ready" + (fit == null ? "" : ", from " + Words.days(fit.learnedDays()) + " of data")
                        + ", and watches for a seizure, a step and a drift.";
        };
    }

    private static List<Fact> facts(Diagnosis diagnosis, @Nullable Range capacity) {
        List<Fact> facts = new ArrayList<>();
        ThermalFit fit = diagnosis.fit();
        Projection projection = diagnosis.projection();
        if (projection != null) {
            facts.add(end(projection.cold(), projection.creepToComeMm()));
            facts.add(end(projection.hot(), 0));
            runsOut(projection, capacity).ifPresent(facts::add);
        }
        String nominal = Numbers.plain(diagnosis.nominalSlopeMmPerK()) + " mm/K";
        if (fit != null) {
            facts.add(new Fact(
                    "Slope",
                    Numbers.plain(fit.slopeMmPerK()) + " ± " + Numbers.plain(fit.slopeUncertaintyMmPerK()) + " mm/K",
                    "α·L is " + nominal));
            facts.add(new Fact("Lag", Numbers.plain(fit.response().lagHours(), 1) + " h", "mean, behind the sensor"));
            facts.add(new Fact("Scatter", Words.size(fit.scatterMm(), "mm"), "hourly, within a week"));
        } else if (diagnosis.nominalSlopeMmPerK() > 0) {
            facts.add(new Fact("Slope", "Not known", "α·L is " + nominal));
        }
        if (diagnosis.shiftMm() != 0) {
            facts.add(new Fact("Steps", Words.millimetres(diagnosis.shiftMm()), "in all, since the baseline began"));
        } else if (diagnosis.state() == ModelState.READY) {
            facts.add(new Fact("Steps", "None found"));
        }
        if (diagnosis.drift() != null) {
            facts.add(drift(diagnosis.drift()));
        } else if (diagnosis.state() == ModelState.READY) {
            facts.add(new Fact("Drift", "None found"));
        }
        if (diagnosis.temperatureSource() != null) {
            facts.add(new Fact(
                    "Temperature from",
                    Words.name(diagnosis.temperatureSource()),
                    "measured by " + String.join(", ", diagnosis.temperatureSensors())));
        }
        return facts;
    }

    private static Fact end(Projection.End end, double creepMm) {
        return new Fact(
                "Projected at " + Words.quantity(end.temperatureC(), "°C"),
                Numbers.signed(Words.tenth(end.positionMm())) + " ± " + Numbers.plain(end.bandMm(), 1) + " mm",
                creepMm < 0.05 ? "" : "with " + Numbers.plain(creepMm, 1) + " mm of creep and shrinkage to come");
    }

    private static Optional<Fact> runsOut(Projection projection, @Nullable Range capacity) {
        Double cold = projection.cold().runsOutAtC();
        Double hot = projection.hot().runsOutAtC();
        if (cold == null || hot == null || capacity == null) {
            return Optional.empty();
        }
        List<String> within = new ArrayList<>();
        if (cold >= projection.cold().temperatureC()) {
            within.add("below " + Words.quantity(Math.rint(cold), "°C"));
        }
        if (hot <= projection.hot().temperatureC()) {
            within.add("above " + Words.quantity(Math.rint(hot), "°C"));
        }
        String name = "Runs out of travel";
        if (!within.isEmpty()) {
            return Optional.of(new Fact(name, String.join(" and ", within), "within the design range"));
        }
        Range band = new Range(
                projection.cold().positionMm() - projection.cold().bandMm(),
                projection.hot().positionMm() + projection.hot().bandMm());
        String estimate = "best estimate: " + far(cold) + " and " + far(hot);
        return Optional.of(
                capacity.covers(band)
                        ? new Fact(name, "Not in the design range", estimate)
                        : new Fact(name, "Cannot be ruled out", "the band reaches the capacity; " + estimate));
    }

    /** A temperature this far out is arithmetic, not a forecast, so only the working shows it. */
    private static String far(double temperatureC) {
        return Math.abs(temperatureC) > 200
                ? "beyond " + Words.quantity(Math.copySign(200, temperatureC), "°C")
                : Words.quantity(Math.rint(temperatureC), "°C");
    }

    private static Fact drift(Drift drift) {
        List<String> left = new ArrayList<>();
        if (drift.yearsToReserve() != null) {
            left.add(
                    drift.yearsToReserve() <= 0
                            ? "in the reserve already"
                            : "reaches the reserve in " + Words.years(drift.yearsToReserve()));
        }
        if (drift.yearsToCapacity() != null) {
            left.add(
                    drift.yearsToCapacity() <= 0
                            ? "no travel left"
                            : "no travel left in " + Words.years(drift.yearsToCapacity()));
        }
        return new Fact(
                "Drift",
                Words.millimetres(drift.mmPerYear()) + " a year",
                left.isEmpty() ? "" : "at the design temperature: " + String.join(", ", left));
    }
}
