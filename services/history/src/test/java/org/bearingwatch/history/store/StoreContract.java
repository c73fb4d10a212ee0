package org.bearingwatch.history.store;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.bearingwatch.model.reading.SensorFault.IMPLAUSIBLE;
import static org.bearingwatch.model.reading.SensorFault.STUCK;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bearingwatch.model.bridge.Calibration;
import org.bearingwatch.model.history.Envelope.Bucket;
import org.bearingwatch.model.history.StoredReading;
import org.bearingwatch.model.history.Summary;
import org.bearingwatch.model.reading.Mark;
import org.bearingwatch.model.reading.Sample;
import org.bearingwatch.model.reading.SensorFault;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What every store must do. */
abstract class StoreContract implements RollupContract {
    static final Series DECK = new Series("brücke-1", "deck");
    static final Span ALWAYS = Span.of(Instant.MIN, Instant.MAX);
    static final long START = Instant.parse("2024-01-01T00:00:00Z").toEpochMilli();

    SeriesStore store;

    /** Another store object on this test's data. */
    abstract SeriesStore connect();

    abstract void markAsFormat(int version) throws Exception;

    @Override
    public SeriesStore store() {
        return store;
    }

    @BeforeEach
    void open() throws Exception {
        store = connect();
        store.open();
    }

    @AfterEach
    void close() {
        store.close();
    }

    static Point point(long offsetMillis, double value) {
        return new Point(DECK, START + offsetMillis, -value, value, 1);
    }

    static Instant at(long offsetMillis) {
        return Instant.ofEpochMilli(START + offsetMillis);
    }

    List<Double> values(Span span, int limit) throws StoreDownException {
        return new SeriesQueries(store, DECK)
                .readings(span, limit).stream().map(StoredReading::value).toList();
    }

    @Test
    void isCopiedWholeIntoAnotherStore(@TempDir Path folder) throws Exception {
        assertThat(store.series()).isEmpty();
        List<Point> points = IntStream.range(0, 10_001)
                .mapToObj(n -> point(n, n + 0.1 + 0.2))
                .toList();
        Series onlyMarked = new Series("other", "s");
        Mark open = new Mark("other", "s", SensorFault.STUCK, at(5), null);
        store.write(points);
        store.mark(List.of(open));

        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        SeriesCopy.write(store, copy);
        try (SeriesStore other = new EmbeddedStore(folder)) {
            SeriesCopy.read(new ByteArrayInputStream(copy.toByteArray()), other);

            assertThat(other.series()).containsExactlyInAnyOrder(DECK, onlyMarked);
            assertThat(other.marks(onlyMarked, ALWAYS, 10)).containsExactly(open);
            assertThat(new SeriesQueries(other, DECK).readings(ALWAYS, 20_000))
                    .isEqualTo(points.stream()
                            .map(each -> new StoredReading(
                                    Instant.ofEpochMilli(each.epochMillis()), each.value(), each.raw(), 1, null, null))
                            .toList());
        }
    }

    @Test
    void keepsEveryDigitAndItsIdentityAcrossARestart() throws Exception {
        String identity = store.open();
        store.write(List.of(new Point(DECK, START + 1, 1e12, 0.1 + 0.2, 7), new Point(DECK, START, -1.5e-9, 3, 6)));
        store.close();
        store = connect();
        assertThat(new SeriesQueries(store, DECK).readings(ALWAYS, 10))
                .containsExactly(
                        new StoredReading(at(0), 3, -1.5e-9, 6, null, null),
                        new StoredReading(at(1), 0.1 + 0.2, 1e12, 7, null, null));
        assertThat(store.open()).isEqualTo(identity);
    }

    @Test
    void aLaterPointReplacesOneAtItsTime() throws Exception {
        store.write(List.of(point(0, 1), point(1, 9), point(1, 2)));
        store.write(List.of(point(0, 5)));
        store.write(List.of(point(0, 5)));
        assertThat(values(ALWAYS, 10)).containsExactly(5.0, 2.0);
    }

    @Test
    void aSpanHoldsItsStartButNotItsEndNorOtherSeries() throws Exception {
        store.write(List.of(
                point(0, 1),
                point(1, 2),
                point(2, 3),
                point(3, 4),
                new Point(new Series("brücke-1", "Deck"), START + 1, 9, 9, 1),
                new Point(new Series("other", "deck"), START + 1, 9, 9, 1)));
        assertThat(values(Span.of(at(1), at(3)), 10)).containsExactly(2.0, 3.0);
        assertThat(values(Span.of(at(0).plusNanos(1), at(3)), 1)).containsExactly(2.0);
        assertThat(values(Span.of(at(1), at(1)), 10)).isEmpty();
        assertThat(new SeriesQueries(store, DECK).buckets(Span.of(at(1), at(1)), 1))
                .isEmpty();
        assertThat(new SeriesQueries(store, new Series("none", "deck")).readings(ALWAYS, 10))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 1_000})
    void bucketsKeepEveryPeakAndAreAlignedToTheEpoch(int most) throws Exception {
        Random random = new Random(most);
        List<Point> points = IntStream.range(0, 12_000)
                .mapToObj(index -> point(index * 600_000L + (index > 5_000 ? 999_999_999 : 0), random.nextGaussian()))
                .toList();
        store.write(points);
        Span span = Span.of(at(1_234_567), at(8_000_000_000L));
        long width = span.bucketMillis(most);

        Map<Long, Bucket> expected = new TreeMap<>();
        for (Point point : points) {
            long start = point.epochMillis() / width * width;
            if (point.epochMillis() >= span.from() && point.epochMillis() < span.to()) {
                expected.merge(
                        start,
                        new Bucket(Instant.ofEpochMilli(start), point.value(), point.value(), point.value(), 1),
                        (a, b) -> new Bucket(
                                a.time(),
                                Math.min(a.min(), b.min()),
                                Math.max(a.max(), b.max()),
                                a.mean() + (b.mean() - a.mean()) / (a.count() + 1.0),
                                a.count() + 1));
            }
        }
        assertThat(new SeriesQueries(store, DECK).buckets(span, width))
                .hasSizeBetween(1, most)
                .usingRecursiveComparison()
                .withEqualsForFields((Double a, Double b) -> Math.abs(a - b) < 1e-12, "mean")
                .isEqualTo(List.copyOf(expected.values()));
        assertThat(values(ALWAYS, 100_000)).hasSize(12_000);
    }

    private static Mark mark(SensorFault fault, long from, @Nullable Integer until) {
        return new Mark(DECK.bridge(), DECK.sensor(), fault, at(from), until == null ? null : at(until));
    }

    /** A letter a reading: stuck, implausible, or a dash. */
    private String suspects(Span span) throws StoreDownException {
        return new SeriesQueries(store, DECK)
                .readings(span, 100).stream()
                        .map(reading -> reading.suspect() == null
                                ? "-"
                                : reading.suspect().label().substring(0, 1))
                        .collect(Collectors.joining());
    }

    @Test
    void marksCoverBothEndsWhicheverCameFirstAndHoweverOften() throws Exception {
        List<Point> points =
                IntStream.range(0, 8).mapToObj(index -> point(index, index)).toList();
        store.mark(List.of(mark(IMPLAUSIBLE, 1, 1), new Mark("other", "deck", STUCK, at(0), null)));
        store.write(points);
        store.mark(List.of(mark(STUCK, 4, null), mark(IMPLAUSIBLE, 3, 6)));
        store.write(points);
        assertThat(suspects(ALWAYS)).isEqualTo("-i-issss");
        assertThat(suspects(Span.of(at(7), at(9)))).isEqualTo("s");

        store.mark(List.of(mark(STUCK, 4, null), mark(STUCK, 4, 5), mark(IMPLAUSIBLE, 1, 1)));
        store.close();
        store = connect();
        assertThat(suspects(ALWAYS)).isEqualTo("-i-issi-");
        assertThat(store.marks(DECK, ALWAYS, 10))
                .containsExactly(mark(IMPLAUSIBLE, 1, 1), mark(IMPLAUSIBLE, 3, 6), mark(STUCK, 4, 5));

        store.mark(List.of(mark(STUCK, 4, null)));
        assertThat(suspects(ALWAYS)).isEqualTo("-i-issss");
    }

    @Test
    void marksAreFoundWhereTheyOverlapASpan() throws Exception {
        Mark open = mark(STUCK, -90 * 86_400_000L, null);
        Mark closed = mark(IMPLAUSIBLE, 10, 20);
        store.mark(List.of(closed, mark(STUCK, 9, 8), new Mark("a b", "deck", STUCK, at(0), null), open));
        assertThat(store.marks(DECK, Span.of(at(0), at(10)), 10)).containsExactly(open);
        assertThat(store.marks(DECK, Span.of(at(20), at(21)), 10)).containsExactly(open, closed);
        assertThat(store.marks(DECK, Span.of(at(21), at(30)), 10)).containsExactly(open);
        assertThat(store.marks(DECK, Span.of(at(15), at(15)), 10)).isEmpty();
        assertThat(store.marks(DECK, ALWAYS, 1)).containsExactly(open);
    }

    @Test
    void aSummaryHoldsTheRawValuesThatNoMarkCovers() throws Exception {
        Random random = new Random(4);
        List<Point> points = new ArrayList<>();
        List<Point> sound = new ArrayList<>();
        List<Mark> marks = new ArrayList<>(List.of(
                mark(STUCK, -5, 60_000), mark(STUCK, 6_000_000, 12_000_000), mark(STUCK, 29_000 * 60_000L, null)));
        for (int minute = 0; minute < 30_000; minute++) {
            boolean spike = random.nextInt(12) == 0;
            boolean marked = spike || minute <= 1 || (minute >= 100 && minute <= 200) || minute >= 29_000;
            // Whole numbers, so that the extremes occur many times.
            Point point = point(minute * 60_000L, marked ? 999 * random.nextGaussian() : random.nextInt(300));
            points.add(point);
            if (spike) {
                marks.add(mark(IMPLAUSIBLE, minute * 60_000L, minute * 60_000));
            }
            if (!marked) {
                sound.add(point);
            }
        }
        store.write(points);
        store.mark(marks);

        Summary summary = new SeriesQueries(store, DECK)
                .summary(ALWAYS, 50, Calibration.NONE)
                .orElseThrow();

        List<Sample> raw = sound.stream()
                .map(point -> new Sample(Instant.ofEpochMilli(point.epochMillis()), point.raw()))
                .toList();
        assertThat(summary.count()).isEqualTo(raw.size());
        assertThat(summary.first()).isEqualTo(raw.get(0).time());
        assertThat(summary.last()).isEqualTo(raw.get(raw.size() - 1).time());
        assertThat(summary.min())
                .isEqualTo(raw.stream()
                        .filter(sample -> sample.value() == -299)
                        .findFirst()
                        .orElseThrow());
        assertThat(summary.max().time())
                .isEqualTo(raw.stream()
                        .filter(sample -> sample.value() == 0)
                        .findFirst()
                        .orElseThrow()
                        .time());
        long width = summary.series().bucketMillis();
        Map<Long, DoubleSummaryStatistics> expected = sound.stream()
                .collect(Collectors.groupingBy(
                        point -> point.epochMillis() / width * width, Collectors.summarizingDouble(Point::raw)));
        assertThat(summary.series().items())
                .hasSize(expected.size())
                .hasSizeBetween(49, 50)
                .allSatisfy(bucket -> {
                    DoubleSummaryStatistics own =
                            requireNonNull(expected.get(bucket.time().toEpochMilli()));
                    assertThat(new double[] {bucket.min(), bucket.max(), bucket.mean(), (double) bucket.count()})
                            .containsExactly(
                                    new double[] {own.getMin(), own.getMax(), own.getAverage(), (double) own.getCount()
                                    },
                                    within(1e-9));
                });
    }

    @Test
    void aSummaryGivesEachPeriodItsOwnCalibration() throws Exception {
        // Raw values are the negatives of these: −1, −5, −2, then −40 and −30.
        store.write(List.of(point(0, 1), point(10, 5), point(20, 2), point(30, 40), point(40, 30)));
        long change = at(30).toEpochMilli();
        Calibration calibration = new Calibration(List.of(
                new Calibration.Period(Long.MIN_VALUE, change, 2, 0),
                new Calibration.Period(change, Long.MAX_VALUE, -1, -33)));

        Summary summary =
                new SeriesQueries(store, DECK).summary(ALWAYS, 1, calibration).orElseThrow();

        assertThat(summary.min()).isEqualTo(new Sample(at(10), -10));
        assertThat(summary.max()).isEqualTo(new Sample(at(30), 7));
        assertThat(summary.series().items().get(0).mean()).isCloseTo((-2 - 10 - 4 + 7 - 3) / 5.0, within(1e-9));
    }

    @Test
    void aSummaryOfNothingSoundIsEmpty() throws Exception {
        assertThat(new SeriesQueries(store, DECK).summary(ALWAYS, 500, Calibration.NONE))
                .isEmpty();
        store.write(List.of(point(0, 1), point(10, 2), point(20, 3)));
        store.mark(List.of(mark(IMPLAUSIBLE, 0, 0), mark(STUCK, 20, null)));

        assertThat(new SeriesQueries(store, DECK).summary(Span.of(at(-5), at(10)), 500, Calibration.NONE))
                .isEmpty();
        assertThat(new SeriesQueries(store, DECK).summary(Span.of(at(20), at(99)), 500, Calibration.NONE))
                .isEmpty();
        assertThat(new SeriesQueries(store, DECK)
                        .summary(ALWAYS, 1, Calibration.NONE)
                        .orElseThrow())
                .extracting(Summary::count, Summary::first, Summary::last, Summary::min, Summary::max)
                .containsExactly(1L, at(10), at(10), new Sample(at(10), -2), new Sample(at(10), -2));
    }

    @Test
    void anUnstorablePointLeavesTheRest() throws Exception {
        List<Point> bad = List.of(
                point(1, Double.NaN),
                new Point(new Series("a b\n", "deck"), START, 1, 1, 1),
                new Point(DECK, -1, 1, 1, 1));
        assertThat(store.write(
                        Stream.concat(bad.stream(), Stream.of(point(2, 4))).toList()))
                .extracting(SeriesStore.Refusal::point)
                .isEqualTo(bad);
        assertThat(values(ALWAYS, 10)).containsExactly(4.0);
    }

    @Test
    void aNewerFormatIsNeitherReadNorWritten() throws Exception {
        store.close();
        markAsFormat(2);
        store = connect();
        assertThatThrownBy(store::open).hasMessageContaining("format version 2");
        assertThatThrownBy(() -> store.write(List.of(point(0, 1)))).isInstanceOf(StoreDownException.class);
        assertThatThrownBy(() -> values(ALWAYS, 1)).isInstanceOf(StoreDownException.class);
    }
}
