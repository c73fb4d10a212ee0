package org.bearingwatch.history.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bearingwatch.history.store.StoreContract.DECK;
import static org.bearingwatch.history.store.StoreContract.START;
import static org.bearingwatch.history.store.StoreContract.at;
import static org.bearingwatch.history.store.StoreContract.point;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bearingwatch.model.bridge.Calibration;
import org.bearingwatch.model.history.StoredReading;
import org.bearingwatch.model.history.Summary;
import org.bearingwatch.model.reading.Mark;
import org.bearingwatch.model.reading.Sample;
import org.bearingwatch.model.reading.SensorFault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What every store must do with old readings. */
interface RollupContract {
    long MINUTE = 60_000;
    long HOUR = 60 * MINUTE;

    SeriesStore store();

    private static Span firstDay() {
        return new Span(START, START + 24 * HOUR);
    }

    private SeriesQueries deck() {
        return new SeriesQueries(store(), DECK);
    }

    private void rollUpFirstDay(Calibration calibration) throws StoreDownException {
        store().writeRollups(Rollups.of(store(), DECK, firstDay(), calibration));
        store().dropReadings(List.of(DECK, new Series(DECK.bridge(), "unused")), firstDay());
    }

    private static List<Point> randomMinutes(int count) {
        Random random = new Random(8);
        return IntStream.range(0, count)
                .mapToObj(minute -> point(minute * MINUTE, random.nextGaussian()))
                .toList();
    }

    private void assertHoursAreThoseOf(List<Point> points) throws StoreDownException {
        Map<Long, DoubleSummaryStatistics> hours = points.stream()
                .collect(Collectors.groupingBy(
                        point -> point.epochMillis() / HOUR * HOUR, Collectors.summarizingDouble(Point::value)));
        assertThat(deck().buckets(new Span(START, START + 48 * HOUR), HOUR))
                .hasSize(hours.size())
                .allSatisfy(bucket -> {
                    DoubleSummaryStatistics hour = hours.get(bucket.time().toEpochMilli());
                    assertThat(bucket)
                            .extracting("min", "max", "count")
                            .containsExactly(hour.getMin(), hour.getMax(), hour.getCount());
                    assertThat(bucket.mean()).isCloseTo(hour.getAverage(), within(1e-12));
                });
    }

    @Test
    default void aRolledUpDayKeepsEachHoursExtremesCountAndMeanAndLeavesTheRestAlone() throws Exception {
        List<Point> points = randomMinutes(26 * 60);
        Point neighbour = new Point(new Series(DECK.bridge(), "air"), START, 1, 1, 1);
        Point stranger = new Point(new Series("other", DECK.sensor()), START, 1, 1, 1);
        store().write(points);
        store().write(List.of(neighbour, stranger));
        store().dropReadings(List.of(DECK), new Span(START, START));

        rollUpFirstDay(Calibration.NONE);

        assertHoursAreThoseOf(points);
        assertThat(store().points(DECK, Span.ALWAYS, 10_000)).isEqualTo(points.subList(24 * 60, 26 * 60));
        assertThat(store().rollups(DECK, Span.ALWAYS, 10_000))
                .hasSize(48)
                .extracting(Rollup::kept)
                .isSubsetOf(points);
        assertThat(deck().readings(Span.ALWAYS, 49))
                .extracting(StoredReading::standsFor)
                .endsWith(new Long[] {30L, null});
        assertThat(store().points(neighbour.series(), Span.ALWAYS, 9)).containsExactly(neighbour);
        assertThat(store().points(stranger.series(), Span.ALWAYS, 9)).containsExactly(stranger);
        assertThat(deck().buckets(firstDay(), MINUTE)).allMatch(bucket -> bucket.mean() == bucket.min());
    }

    @Test
    default void neitherASpikeNorANewCalibrationHidesTheTrueExtremeOfItsHour() throws Exception {
        // Raw values are the negatives: -5, -900, -7, -6 and, with 10 added from the fifth minute on, -8, -6, -7.
        double[] values = {5, 900, 7, 6, 8, 6, 7};
        store().write(IntStream.range(0, 7)
                .mapToObj(minute -> point(minute * MINUTE, values[minute]))
                .toList());
        store().mark(List.of(new Mark(DECK.bridge(), DECK.sensor(), SensorFault.IMPLAUSIBLE, at(MINUTE), at(MINUTE))));
        long edge = START + 4 * MINUTE;
        Calibration calibration = new Calibration(List.of(
                new Calibration.Period(Long.MIN_VALUE, edge, 1, 0),
                new Calibration.Period(edge, Long.MAX_VALUE, 1, 10)));

        rollUpFirstDay(calibration);

        assertThat(deck().summary(Span.ALWAYS, 10, calibration).orElseThrow())
                .extracting(Summary::count, Summary::min, Summary::max)
                .containsExactly(6L, new Sample(at(2 * MINUTE), -7), new Sample(at(5 * MINUTE), 4));
        assertThat(deck().readings(Span.ALWAYS, 10))
                .filteredOn(reading -> reading.suspect() != null)
                .extracting(StoredReading::value)
                .containsExactly(900.0);
    }

    @Test
    default void aCrashARepeatAndALateReadingAllComeOutRight() throws Exception {
        List<Point> points = new ArrayList<>(randomMinutes(120));
        store().write(points);
        store().writeRollups(
                        Rollups.of(store(), DECK, firstDay(), Calibration.NONE).subList(0, 3));
        rollUpFirstDay(Calibration.NONE);
        assertHoursAreThoseOf(points);

        store().write(points);
        rollUpFirstDay(Calibration.NONE);
        assertHoursAreThoseOf(points);

        Point late = point(HOUR + 1, 50);
        points.add(late);
        store().write(List.of(late));
        assertHoursAreThoseOf(points);
        rollUpFirstDay(Calibration.NONE);
        assertHoursAreThoseOf(points);
    }

    @Test
    default void rollupsAreCopiedIntoAnotherStore(@TempDir Path folder) throws Exception {
        store().write(randomMinutes(120));
        rollUpFirstDay(Calibration.NONE);
        ByteArrayOutputStream copy = new ByteArrayOutputStream();

        SeriesCopy.write(store(), copy);

        try (SeriesStore other = new EmbeddedStore(folder)) {
            SeriesCopy.read(new ByteArrayInputStream(copy.toByteArray()), other);
            assertThat(other.rollups(DECK, Span.ALWAYS, 9)).hasSize(4).isEqualTo(store().rollups(DECK, Span.ALWAYS, 9));
        }
    }
}
