package org.bearingwatch.reports;

import static java.util.Objects.requireNonNullElse;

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
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bearingwatch.model.Range;
import org.bearingwatch.model.history.Envelope.Bucket;
import org.bearingwatch.model.report.Plot;
import org.bearingwatch.model.report.Report;
import org.jsoup.nodes.Element;

/** A sensor's band of readings between its limits. The labels are HTML, so that they stay legible on a phone. */
final class PlotFigure {
    /** Of the drawing's own coordinates, both ways. */
    static final int SIZE = 1_000;

    private static final int GAP_IN_USUAL_STEPS = 3;
    private static final int LABEL_HEIGHT = 70;
    private static final int MOST_TIME_LABELS = 6;

    private final Plot plot;
    private final Words words;
    private final List<Bucket> buckets;
    private final long start;
    private final long end;
    private final Range measured;
    private final double step;
    private final Range shown;

    private PlotFigure(Plot plot, Report report, Words words) {
        this.plot = plot;
        this.words = words;
        buckets = plot.series().items();
        // Every plot spans the whole data window, so that a sensor which ended early is seen to.
        Instant first = buckets.get(0).time();
        Instant last =
                buckets.get(buckets.size() - 1).time().plusMillis(plot.series().bucketMillis());
        start = Math.min(
                first.toEpochMilli(),
                requireNonNullElse(report.dataFrom(), first).toEpochMilli());
        end = Math.max(
                last.toEpochMilli(),
                requireNonNullElse(report.dataUntil(), last).toEpochMilli());
        measured = buckets.stream()
                .map(bucket -> new Range(bucket.min(), bucket.max()))
                .reduce(Range::union)
                .orElseThrow();
        Range all = plot.lines().stream()
                .map(line -> new Range(line.value(), line.value()))
                .reduce(measured, Range::union);
        step = roundStep(all.span() > 0 ? all.span() / 7 : 1);
        shown = new Range(Math.floor(all.min() / step - 0.05) * step, Math.ceil(all.max() / step + 0.05) * step);
    }

    static void add(Element section, Plot plot, Report report, Words words) {
        if (!plot.series().items().isEmpty()) {
            new PlotFigure(plot, report, words).addTo(Markup.add(section, "div.block"));
        }
    }

    private static double roundStep(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return DoubleStream.of(1, 2, 5)
                        .filter(factor -> factor * power >= least)
                        .findFirst()
                        .orElse(10)
                * power;
    }

    private void addTo(Element block) {
        String title = words.say(plot.title());
        String range = words.say(
                "Measured %s to %s",
                "Gemessen %s bis %s", words.number(measured.min()), words.quantity(measured.max(), plot.unit()));
        Markup.add(Markup.add(block, "h3", title + " "), "span.quiet", "· " + plot.sensor() + " · " + plot.unit());
        Element frame = Markup.add(block, "div.frame");
        Element svg = frame.appendElement("svg")
                .attr("viewBox", "0 0 " + SIZE + " " + SIZE)
                .attr("preserveAspectRatio", "none")
                .attr("role", "img")
                .attr("aria-label", title + ". " + range);
        for (long tick = 0; tick <= Math.round(shown.span() / step); tick++) {
            double value = shown.min() + (double) tick * step;
            line(svg, 0, y(value), SIZE, y(value), "#d9dee3");
            label(frame, "value", "top", y(value), words.number(value));
        }
        timeAxis(frame, svg);
        runs().forEach(run -> band(svg, run));
        limits(frame, svg);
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
    private List<List<Bucket>> runs() {
        long[] steps = IntStream.range(1, buckets.size())
                .mapToLong(this::stepBefore)
                .sorted()
                .toArray();
        long width = plot.series().bucketMillis();
        long usual = steps.length < 3 ? width : steps[(steps.length - 1) / 2];
        long perBucket = buckets.stream().mapToLong(Bucket::count).sum() / buckets.size();
        long longest = perBucket >= GAP_IN_USUAL_STEPS ? width : GAP_IN_USUAL_STEPS * usual;
        List<List<Bucket>> runs = new ArrayList<>();
        int first = 0;
        for (int index = 1; index <= buckets.size(); index++) {
            if (index == buckets.size() || stepBefore(index) > longest) {
                runs.add(buckets.subList(first, index));
                first = index;
            }
        }
        return runs;
    }

    private long stepBefore(int index) {
        return Duration.between(
                        buckets.get(index - 1).time(), buckets.get(index).time())
                .toMillis();
    }

    private void band(Element svg, List<Bucket> run) {
        Deque<String> outline = new ArrayDeque<>();
        for (Bucket bucket : run) {
            long x = x(bucket.time().toEpochMilli() + plot.series().bucketMillis() / 2);
            // A lone reading needs some width to be seen.
            for (long at : run.size() == 1 ? List.of(x - 2, x + 2) : List.of(x)) {
                outline.addLast(at + "," + y(bucket.max()));
                outline.addFirst(at + "," + y(bucket.min()));
            }
        }
        svg.appendElement("polygon")
                .attr("points", String.join(" ", outline))
                .attr("fill", "#a9c3da")
                .attr("stroke", "#23547d");
    }

    private void limits(Element frame, Element svg) {
        List<Long> labelled = new ArrayList<>();
        // Where labels would overlap, the one nearest to the readings stays.
        double middle = (measured.min() + measured.max()) / 2;
        for (Plot.Line limit : plot.lines().stream()
                .sorted(Comparator.comparingDouble(line -> Math.abs(line.value() - middle)))
                .toList()) {
            long y = y(limit.value());
            line(svg, 0, y, SIZE, y, "#a8201a").attr("stroke-dasharray", "5 3");
            if (labelled.stream().allMatch(other -> Math.abs(other - y) >= LABEL_HEIGHT)) {
                labelled.add(y);
                label(frame, "limit", "top", y, words.number(limit.value()));
            }
        }
    }

    /** Labels on whole years, months, days, hours or minutes: the longest unit that gives at least two. */
    private void timeAxis(Element frame, Element svg) {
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
            line(svg, x, 0, x, SIZE, "#d9dee3");
            label(frame, index / stride % 3 == 0 ? "time" : "time.minor", "left", x, text);
        }
    }

    private static ZonedDateTime startOf(ZonedDateTime time, ChronoUnit unit) {
        return switch (unit) {
            case YEARS -> time.withDayOfYear(1).truncatedTo(ChronoUnit.DAYS);
            case MONTHS -> time.withDayOfMonth(1).truncatedTo(ChronoUnit.DAYS);
            default -> time.truncatedTo(unit);
        };
    }

    private static Element line(Element svg, long x1, long y1, long x2, long y2, String colour) {
        return svg.appendElement("polyline")
                .attr("points", x1 + "," + y1 + " " + x2 + "," + y2)
                .attr("stroke", colour);
    }

    private static void label(Element frame, String kind, String side, long at, String text) {
        Markup.add(frame, "span." + kind, text).attr("style", side + ":" + (double) at * 100 / SIZE + "%");
    }

    private long x(long epochMillis) {
        return Math.round((double) (epochMillis - start) * SIZE / (double) (end - start));
    }

    private long y(double value) {
        return Math.round((shown.max() - value) * SIZE / shown.span());
    }
}
