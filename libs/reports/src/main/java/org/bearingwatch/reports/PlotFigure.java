package org.bearingwatch.reports;

import static org.bearingwatch.reports.Drawing.SIZE;

import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bearingwatch.model.Range;
import org.bearingwatch.model.history.Envelope;
import org.bearingwatch.model.history.Envelope.Bucket;
import org.bearingwatch.model.report.Plot;
import org.jsoup.nodes.Element;

/** A sensor's band of readings between its limits. */
final class PlotFigure {

    private static final int GAP_IN_USUAL_STEPS = 3;
    private static final int LABEL_HEIGHT = 70;
    private static final int FLAG_WIDTH = 25;
    private static final int MOST_TIME_LABELS = 6;

    private final Plot plot;
    private final Words words;
    private final Envelope all;
    private final long start;
    private final long end;

    /** Limits are drawn up to this many times the readings' range away from them. */
    private double reach = Double.POSITIVE_INFINITY;

    /** A numbered finding, at the time at which it was raised. */
    record Flag(int number, Instant time) {}

    /** @param all with the suspect readings. They show behind the others, and do not stretch the axis */
    PlotFigure(Plot plot, Envelope all, Instant from, Instant until, Words words) {
        this.plot = plot;
        this.words = words;
        this.all = all;
        // Every plot spans the whole data window, so that a sensor which ended early is seen to.
        start = all.items().stream()
                .mapToLong(bucket -> bucket.time().toEpochMilli())
                .reduce(from.toEpochMilli(), Math::min);
        end = all.items().stream()
                .mapToLong(bucket -> bucket.time().toEpochMilli() + all.bucketMillis())
                .reduce(until.toEpochMilli(), Math::max);
    }

    /** Leaves far limits to the caption, so that the readings fill the frame. */
    PlotFigure closeUp() {
        reach = 1;
        return this;
    }

    private static Optional<Range> extent(Envelope series) {
        return series.items().stream()
                .map(bucket -> new Range(bucket.min(), bucket.max()))
                .reduce(Range::union);
    }

    void addTo(Element section, String heading, List<Flag> flags) {
        Range measured = extent(plot.series()).or(() -> extent(all)).orElse(null);
        if (measured == null) {
            return;
        }
        List<Plot.Line> drawn = plot.lines().stream()
                .filter(line -> Math.max(measured.min() - line.value(), line.value() - measured.max())
                                / Math.max(measured.span(), Double.MIN_NORMAL)
                        <= reach)
                .toList();
        Scale scale = Scale.around(
                drawn.stream()
                        .map(line -> new Range(line.value(), line.value()))
                        .reduce(measured, Range::union),
                7);
        String title = words.say(plot.title());
        String range = plot.series().items().isEmpty()
                ? words.say("All readings are suspect", "Alle Messwerte sind zweifelhaft")
                : words.say(
                        "Measured %s to %s",
                        "Gemessen %s bis %s",
                        words.number(measured.min()),
                        words.quantity(measured.max(), plot.unit()));
        Element block = Markup.add(section, "div.block");
        Markup.add(Markup.add(block, heading, title + " "), "span.quiet", "· " + plot.sensor() + " · " + plot.unit());
        Drawing drawing = new Drawing(block, title + ". " + range);
        drawing.valueAxis(scale, words);
        timeAxis(drawing);
        if (!all.equals(plot.series())) {
            runs(all)
                    .forEach(run -> band(drawing, run, all.bucketMillis(), scale)
                            .attr("fill", "#e3e6e9")
                            .attr("stroke", "#9aa4ad"));
        }
        runs(plot.series())
                .forEach(run -> band(drawing, run, plot.series().bucketMillis(), scale)
                        .attr("fill", "#a9c3da")
                        .attr("stroke", Drawing.INK));
        limits(drawing, drawn, scale, measured);
        flags(drawing, flags);
        Stream<String> limits = plot.lines().stream()
                .collect(Collectors.groupingBy(
                        line -> words.say(line.label()),
                        LinkedHashMap::new,
                        Collectors.mapping(line -> words.number(line.value()), Collectors.joining(" / "))))
                .entrySet()
                .stream()
                .map(limit -> limit.getKey() + " " + limit.getValue() + "\u00a0" + plot.unit());
        Markup.add(block, "p.quiet", Stream.concat(Stream.of(range), limits).collect(Collectors.joining(" · ")));
    }

    /** A sensor that reports less often than the buckets are wide leaves empty ones that are no gap. */
    private List<List<Bucket>> runs(Envelope series) {
        List<Bucket> buckets = series.items();
        if (buckets.isEmpty()) {
            return List.of();
        }
        long[] steps = IntStream.range(1, buckets.size())
                .mapToLong(index -> stepBefore(buckets, index))
                .sorted()
                .toArray();
        long width = series.bucketMillis();
        long usual = steps.length < 3 ? width : steps[(steps.length - 1) / 2];
        long perBucket = buckets.stream().mapToLong(Bucket::count).sum() / buckets.size();
        long longest = perBucket >= GAP_IN_USUAL_STEPS ? width : GAP_IN_USUAL_STEPS * usual;
        List<List<Bucket>> runs = new ArrayList<>();
        int first = 0;
        for (int index = 1; index <= buckets.size(); index++) {
            if (index == buckets.size() || stepBefore(buckets, index) > longest) {
                runs.add(buckets.subList(first, index));
                first = index;
            }
        }
        return runs;
    }

    private static long stepBefore(List<Bucket> buckets, int index) {
        return Duration.between(
                        buckets.get(index - 1).time(), buckets.get(index).time())
                .toMillis();
    }

    private Element band(Drawing drawing, List<Bucket> run, long bucketMillis, Scale scale) {
        Deque<String> outline = new ArrayDeque<>();
        for (Bucket bucket : run) {
            long x = x(bucket.time().toEpochMilli() + bucketMillis / 2);
            // A lone reading needs some width to be seen.
            for (long at : run.size() == 1 ? List.of(x - 2, x + 2) : List.of(x)) {
                outline.addLast(at + "," + within(scale.y(bucket.max())));
                outline.addFirst(at + "," + within(scale.y(bucket.min())));
            }
        }
        return drawing.shape("polygon").attr("points", String.join(" ", outline));
    }

    private static long within(long coordinate) {
        return Math.max(0, Math.min(SIZE, coordinate));
    }

    /** Flags that would overlap share a label. */
    private void flags(Drawing drawing, List<Flag> flags) {
        Element label = null;
        long taken = 0;
        for (Flag flag : flags.stream().sorted(Comparator.comparing(Flag::time)).toList()) {
            long x = within(x(flag.time().toEpochMilli()));
            drawing.line(x, 0, x, SIZE, "#1b232b").attr("stroke-dasharray", "1 3");
            if (label == null || x >= taken) {
                label = drawing.label("flag", "left", x, Integer.toString(flag.number()));
                taken = x + FLAG_WIDTH;
            } else {
                label.appendText(", " + flag.number());
                taken += FLAG_WIDTH;
            }
        }
    }

    private void limits(Drawing drawing, List<Plot.Line> lines, Scale scale, Range measured) {
        List<Long> labelled = new ArrayList<>();
        // Where labels would overlap, the one nearest to the readings stays.
        double middle = (measured.min() + measured.max()) / 2;
        for (Plot.Line limit : lines.stream()
                .sorted(Comparator.comparingDouble(line -> Math.abs(line.value() - middle)))
                .toList()) {
            long y = scale.y(limit.value());
            drawing.line(0, y, SIZE, y, Drawing.LIMIT).attr("stroke-dasharray", "5 3");
            if (labelled.stream().allMatch(other -> Math.abs(other - y) >= LABEL_HEIGHT)) {
                labelled.add(y);
                drawing.label("limit", "top", y, words.number(limit.value()));
            }
        }
    }

    /** Labels on whole years, months, days, hours or minutes: the longest unit that gives at least two. */
    private void timeAxis(Drawing drawing) {
        ZonedDateTime from = Instant.ofEpochMilli(start).atZone(words.zone());
        List<ZonedDateTime> ticks = List.of(from);
        ChronoUnit unit = ChronoUnit.MINUTES;
        for (ChronoUnit tried : List.of(ChronoUnit.YEARS, ChronoUnit.MONTHS, ChronoUnit.DAYS, ChronoUnit.HOURS)) {
            List<ZonedDateTime> whole = Stream.iterate(
                            startOf(from, tried),
                            time -> time.toInstant().toEpochMilli() <= end,
                            time -> time.plus(1, tried))
                    .filter(time -> !time.isBefore(from))
                    .toList();
            if (whole.size() >= 2) {
                ticks = whole;
                unit = tried;
                break;
            }
        }
        int stride = (ticks.size() - 1) / MOST_TIME_LABELS + 1;
        for (int index = 0; index < ticks.size(); index += stride) {
            ZonedDateTime tick = ticks.get(index);
            long x = x(tick.toInstant().toEpochMilli());
            String text =
                    switch (unit) {
                        case YEARS -> Integer.toString(tick.getYear());
                        case MONTHS, DAYS -> words.date(tick.toLocalDate());
                        default -> words.time(tick.toInstant());
                    };
            drawing.line(x, 0, x, SIZE, Drawing.GRID);
            drawing.label(index / stride % 3 == 0 ? "time" : "time.minor", "left", x, text);
        }
    }

    private static ZonedDateTime startOf(ZonedDateTime time, ChronoUnit unit) {
        return switch (unit) {
            case YEARS -> time.withDayOfYear(1).truncatedTo(ChronoUnit.DAYS);
            case MONTHS -> time.withDayOfMonth(1).truncatedTo(ChronoUnit.DAYS);
            default -> time.truncatedTo(unit);
        };
    }

    private long x(long epochMillis) {
        return Math.round((double) (epochMillis - start) * SIZE / (double) (end - start));
    }
}
