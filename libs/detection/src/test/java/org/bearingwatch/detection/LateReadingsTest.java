package org.bearingwatch.detection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bearingwatch.detection.Timeline.minute;
import static org.bearingwatch.model.alert.AlertKind.MOVEMENT_CAPACITY;

import java.util.Arrays;
import java.util.Random;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.reading.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LateReadingsTest {
    private final Timeline timeline = new Timeline();

    @Test
    void aLateReadingNeitherReplacesTheLatestNorClears() {
        timeline.send("d1", 5, -62).send("d1", 0, -55);
        assertThat(timeline.sensor("d1").latest()).isEqualTo(new Sample(minute(5), -62));
        assertThat(timeline.only(MOVEMENT_CAPACITY).isOpen()).isTrue();
    }

    @Test
    void aLateBreachIsAPastEvent() {
        assertThat(timeline.send("d1", 600, 0).send("d1", 0, -85).only(MOVEMENT_CAPACITY))
                .extracting(Finding::severity, Finding::raisedAt, Finding::clearedAt)
                .containsExactly(Severity.CRITICAL, minute(0), minute(0));
    }

    @Test
    void anUploadOfOldReadingsIsJudgedAsItWouldHaveBeenLive() {
        double[] values = {-55, -59, -61, -59, -63, -58.5, -56, 30, -56, -61, -57};
        Finding live = new Timeline().send("d1", 0, values).only(MOVEMENT_CAPACITY);
        assertThat(live.excursionCount()).isEqualTo(2);
        assertThat(timeline.send("d1", 600, -50).send("d1", 0, values).only(MOVEMENT_CAPACITY))
                .isEqualTo(live);
    }

    @Test
    void aDismissedJumpStaysDismissedWhenItComesAgainAlone() {
        timeline.send("d1", 0, -10, -85, -10).send("d1", 10, -85).monitor.endOfData();
        assertThat(timeline.collect().of(MOVEMENT_CAPACITY)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void restartsAndRepeatsChangeNothing(long seed) {
        Random random = new Random(seed);
        double[] values = wanderingAroundTheLimit(random, 3000);
        Timeline undisturbed = new Timeline().send("d1", 0, values);
        assertThat(undisturbed.of(MOVEMENT_CAPACITY)).isNotEmpty();

        for (int from = 0; from < values.length; from += 100) {
            timeline.send("d1", 10L * from, Arrays.copyOfRange(values, from, from + 100))
                    .restart();
            int again = random.nextInt(from + 50);
            timeline.send("d1", 10L * again, Arrays.copyOfRange(values, again, again + 50));
        }
        assertThat(timeline.findings).isEqualTo(undisturbed.findings);

        int updates = timeline.updates;
        timeline.send("d1", 0, values);
        assertThat(timeline.updates).isEqualTo(updates);
        assertThat(timeline.monitor.status()).isEqualTo(undisturbed.monitor.status());
    }

    @Test
    void stateDoesNotGrowWithTheLengthOfHistory() {
        double[] values = wanderingAroundTheLimit(new Random(9), 5_000);
        int[] sizes = new int[40];
        for (int year = 0; year < sizes.length; year++) {
            sizes[year] = timeline.send("d1", year * 525_600L, values).stored().length;
        }
        assertThat(sizes[39]).isLessThan(sizes[19] * 11 / 10);
    }

    private static double[] wanderingAroundTheLimit(Random random, int count) {
        double[] values = new double[count];
        double level = -58;
        for (int index = 0; index < count; index++) {
            level += 0.05 * (-58 - level) + random.nextGaussian() * 1.5;
            values[index] = index % 100 == 50 && random.nextBoolean() ? level - 60 : level;
        }
        return values;
    }
}
