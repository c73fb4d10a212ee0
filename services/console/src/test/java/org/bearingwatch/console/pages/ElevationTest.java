package org.bearingwatch.console.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bearingwatch.console.Examples;
import org.bearingwatch.console.state.BridgeState;
import org.bearingwatch.console.state.Registered;
import org.bearingwatch.model.bridge.Axis;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Description;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ElevationTest {
    @ParameterizedTest
    @CsvSource({
        "50 0 30 70, -50 0 30 70",
        "440 365 365 440, -440 -365 365 440",
        "30 60 90, 30 60 90",
        "90 60 30, -90 -60 -30",
        "70 20 30, -70 -20 30",
        "25 25, -25 25"
    })
    void axesStandEitherSideOfTheFixedPoint(String lengths, String stations) {
        AxisLayout layout = AxisLayout.of(bridge(lengths, ""));

        assertThat(layout.basis()).isEqualTo(AxisLayout.Basis.EXPANSION_LENGTHS);
        assertThat(layout.axes().stream().map(Axis::stationM))
                .containsExactlyElementsOf(
                        Stream.of(stations.split(" ")).map(Double::valueOf).toList());
    }

    @Test
    void aFixedPointIsMarkedOnlyWhereNoAxisStandsOnIt() {
        assertThat(elevation(bridge("440 365 365 440", "")).fixedPoint()).isEqualTo(50);
        assertThat(elevation(bridge("50 0 30", "")).fixedPoint()).isNull();
    }

    @Test
    void lengthsThatFitNoSingleFixedPointGiveFileOrder() {
        Elevation elevation = elevation(bridge("0 30 0 30", ""));

        assertThat(elevation.note().en()).startsWith("Schematic");
        assertThat(elevation.supports()).extracting(Elevation.Support::id).containsExactly("X0", "X1", "X2", "X3");
    }

    @Test
    void stationsSetOrderAndScale() {
        Elevation elevation = elevation(
                bridge("0 30 90", "axes: [{id: X2, stationM: 0}, {id: X0, stationM: 90}, {id: X1, stationM: 60}]"));

        assertThat(elevation.supports()).extracting(Elevation.Support::id).containsExactly("X2", "X1", "X0");
        assertThat(elevation.spans()).extracting(span -> span.length().en()).containsExactly("60 m", "30 m");
        assertThat((elevation.supports().get(1).x() - elevation.start()) / elevation.length())
                .isCloseTo(2.0 / 3, within(0.001));
        assertThat(elevation.note().en()).startsWith("Spans to scale");
    }

    @Test
    void oneToFortyAxesNeverOverlapOrLeaveTheDrawing() {
        Random random = new Random(1337);
        for (int count = 1; count <= 40; count++) {
            String lengths = random.doubles(count, 1, 900)
                    .sorted()
                    .mapToObj(Double::toString)
                    .collect(Collectors.joining(" "));
            Elevation elevation = elevation(bridge(lengths, ""));

            assertThat(elevation.supports()).hasSize(count);
            double previous = -30;
            for (Elevation.Support support : elevation.supports()) {
                double pixel = support.x() / 100 * elevation.leastWidth();
                assertThat(pixel)
                        .as("supports are 60 pixels wide")
                        .isBetween(previous + 60, elevation.leastWidth() - 30.0);
                previous = pixel;
            }
        }
    }

    private static Elevation elevation(Bridge bridge) {
        return Elevation.of(
                BridgeState.of(Registered.of(Description.unregistered(bridge)), null, List.of(), Instant.EPOCH));
    }

    private static Bridge bridge(String lengths, String more) {
        StringBuilder file = new StringBuilder("id: a\nstandard: din1072-1985\ndeck: steel\n" + more + "\nbearings:\n");
        String[] each = lengths.split(" ");
        for (int i = 0; i < each.length; i++) {
            String type = each[i].equals("0") ? "fixed" : "sliding, expansionLengthM: " + each[i];
            file.append("  - {id: B%d, axis: X%d, type: %s}\n".formatted(i, i, type));
        }
        return Examples.parse(file.toString());
    }
}
