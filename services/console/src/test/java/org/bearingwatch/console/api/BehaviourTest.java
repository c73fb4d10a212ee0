package org.bearingwatch.console.api;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.bearingwatch.console.Examples;
import org.bearingwatch.model.diagnosis.ThermalFit;
import org.bearingwatch.model.reading.Mark;
import org.bearingwatch.model.reading.SensorFault;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class BehaviourTest {
    private static final Instant START = Instant.parse("2023-01-01T00:00:00Z");
    private static final int HOURS = 54;
    private static final ThermalFit FIT = requireNonNull(Examples.diagnosis().fit());

    @Test
    void theResidualIsHeldAgainstTheDelayedTemperature() {
        Behaviour behaviour = Behaviour.of(means(hour -> 7), List.of(means(hour -> hour / 10.0)), FIT, null);

        // Hour 48 takes hour 46's 4.6 °C, plus 0.5 K. The fit is then 10 + 2 × (5.1 − 20) = −19.8 mm.
        assertThat(behaviour.hours()).hasSize(6).first().isEqualTo(new Behaviour.Hour(at(48 * 60), 7, 5.1, 26.8));
        assertThat(behaviour.from()).isEqualTo("2023-01-03T00:00:00Z");
        assertThat(behaviour.to()).isEqualTo("2023-01-03T06:00:00Z");
    }

    @Test
    void withoutAFitTheTemperatureIsTheMeasuredOne() {
        Behaviour behaviour = Behaviour.of(means(hour -> 7), List.of(means(hour -> hour / 10.0)), null, null);

        assertThat(behaviour.hours().get(0)).isEqualTo(new Behaviour.Hour(at(48 * 60), 7, 4.8, null));
        assertThat(behaviour.line()).isEmpty();
        assertThat(Behaviour.of(means(hour -> 7), List.of(), FIT, null).hours().get(0))
                .isEqualTo(new Behaviour.Hour(at(48 * 60), 7, null, null));
    }

    @Test
    void hoursWithMarkedReadingsAreLeftOutAndCounted() {
        HourlyMeans positions = means(
                hour -> hour == 53 ? Double.NaN : hour,
                mark(at(10), at(20)),
                mark(at(48 * 60 + 59), at(49 * 60)),
                mark(at(52 * 60 + 30), null));
        HourlyMeans temperatures = means(hour -> 5, mark(at(51 * 60), at(51 * 60)));
        temperatures.interpolate(3);

        Behaviour behaviour = Behaviour.of(positions, List.of(temperatures), null, null);

        assertThat(behaviour.hours()).extracting(Behaviour.Hour::positionMm).containsExactly(50.0);
        assertThat(behaviour.markedHours()).as("48, 49, 51 and 52").isEqualTo(4);
    }

    @Test
    void losingOneOfTwoThermometersMakesNoStep() {
        double[] combined = HourlyMeans.combine(
                List.of(means(hour -> hour), means(hour -> hour < 50 ? hour + 6 : Double.NaN)), HOURS);

        assertThat(Arrays.copyOfRange(combined, 48, 52)).containsExactly(51, 52, 53, 54);
    }

    @Test
    void onlyShortGapsAreInterpolated() {
        HourlyMeans means = means(hour -> Set.of(1, 2, 5, 6, 7).contains(hour) ? Double.NaN : 3 * hour);

        means.interpolate(3);

        assertThat(means.at(1)).isCloseTo(3, within(1e-9));
        assertThat(means.at(6)).isNaN();
    }

    @Test
    void theBandIsNarrowestAtTheMeanTemperature() {
        List<Behaviour.LinePoint> line = Behaviour.of(
                        means(hour -> 0), List.of(), FIT, Examples.diagnosis().projection())
                .line();

        // Twice the scatter of 3 mm; 40 K away, twice √(3² + (0.1 × 40)²).
        assertThat(line)
                .startsWith(new Behaviour.LinePoint(-20, -70, 10))
                .contains(new Behaviour.LinePoint(20, 10, 6))
                .endsWith(new Behaviour.LinePoint(60, 90, 10));
    }

    private static Instant at(int minutes) {
        return START.plus(Duration.ofMinutes(minutes));
    }

    private static Mark mark(Instant from, @Nullable Instant until) {
        return new Mark("a", "w1", SensorFault.IMPLAUSIBLE, from, until);
    }

    private static HourlyMeans means(IntToDoubleFunction value, Mark... marks) {
        HourlyMeans means = new HourlyMeans(START, HOURS);
        means.add(Examples.hourly(START, HOURS, value).items(), List.of(marks));
        return means;
    }
}
