package org.bearingwatch.reports;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bearingwatch.model.Range;
import org.bearingwatch.model.diagnosis.Diagnosis;
import org.bearingwatch.model.diagnosis.ThermalFit;
import org.bearingwatch.model.history.Envelope;
import org.bearingwatch.model.report.Plot;
import org.bearingwatch.model.report.Text;
import org.jsoup.nodes.Element;

/** A bearing's daily mean position against the deck's daily mean temperature, in which the lag hardly shows. */
final class CloudFigure {
    private static final int LEAST_DAYS = 7;
    private static final Duration RECENT = Duration.ofDays(14);

    private final Diagnosis diagnosis;
    private final Words words;
    private final List<Day> days;

    private record Day(Instant start, double temperatureC, double positionMm) {}

    CloudFigure(DataCheck check, Diagnosis diagnosis, Words words) {
        this.diagnosis = diagnosis;
        this.words = words;
        Map<Instant, Double> temperatures = wholeDays(check, diagnosis.temperatureSensors())
                .collect(Collectors.groupingBy(
                        Envelope.Bucket::time, Collectors.averagingDouble(Envelope.Bucket::mean)));
        this.days = wholeDays(check, Stream.ofNullable(diagnosis.sensor()).toList())
                .filter(day -> temperatures.containsKey(day.time()))
                .map(day -> new Day(day.time(), requireNonNull(temperatures.get(day.time())), day.mean()))
                .toList();
    }

    /** The mean of part of a day is that of its warm or its cold hours. */
    private static Stream<Envelope.Bucket> wholeDays(DataCheck check, List<String> sensors) {
        return check.sensors().stream()
                .filter(readings -> sensors.contains(readings.sensor().id()))
                .flatMap(readings -> {
                    long[] counts = readings.days().stream()
                            .mapToLong(Envelope.Bucket::count)
                            .sorted()
                            .toArray();
                    return readings.days().stream().filter(day -> 4 * day.count() >= 3 * counts[counts.length / 2]);
                });
    }

    void addTo(Element section) {
        if (days.size() < LEAST_DAYS) {
            return;
        }
        Range temperatures = range(Day::temperatureC);
        Scale across = Scale.around(temperatures, 6);
        Day middle = new Day(Instant.EPOCH, mean(Day::temperatureC), mean(Day::positionMm));
        DoubleUnaryOperator nominal =
                temperature -> middle.positionMm + diagnosis.nominalSlopeMmPerK() * (temperature - middle.temperatureC);
        ThermalFit fit = diagnosis.fit();
        Range positions = range(Day::positionMm).union(image(nominal, temperatures));
        Scale up = Scale.around(fit == null ? positions : positions.union(image(fit::positionAt, temperatures)), 7);

        String title = words.say("Position against temperature", "Stellung über der Temperatur");
        Element block = Markup.add(section, "div.block.cloud");
        Markup.add(Markup.add(block, "h4", title + " "), "span.quiet", "· mm, °C");
        Drawing drawing = new Drawing(block, title);
        drawing.valueAxis(up, words);
        for (double tick : across.ticks()) {
            drawing.line(across.x(tick), 0, across.x(tick), Drawing.SIZE, Drawing.GRID);
            drawing.label("time", "left", across.x(tick), words.number(tick));
        }
        Instant recent = days.get(days.size() - 1).start.minus(RECENT);
        dots(drawing, "earlier", day -> !day.start.isAfter(recent), across, up);
        dots(drawing, "recent", day -> day.start.isAfter(recent), across, up);
        line(drawing, nominal, temperatures, across, up).attr("stroke-dasharray", "5 3");
        if (fit != null) {
            line(drawing, fit::positionAt, temperatures, across, up);
        }
        Markup.add(
                block,
                "p.quiet",
                words.say(
                        "Daily means; the large dots are the last 14 days. The dashed line has the slope α·L.%s",
                        "Tagesmittel; die großen Punkte sind die letzten 14 Tage. Die gestrichelte Linie hat die Steigung α·L.%s",
                        fit == null
                                ? Text.NONE
                                : new Text(
                                        " The solid one is the fit.", " Die durchgezogene ist die Ausgleichsgerade.")));
    }

    /** Steps and drift stand out in it. Empty without a fit. */
    Optional<Plot> residual() {
        ThermalFit fit = diagnosis.fit();
        if (fit == null || days.size() < LEAST_DAYS) {
            return Optional.empty();
        }
        List<Envelope.Bucket> buckets = days.stream()
                .map(day -> {
                    double residual = day.positionMm - fit.positionAt(day.temperatureC);
                    return new Envelope.Bucket(day.start, residual, residual, residual, 1);
                })
                .toList();
        return Optional.of(new Plot(
                String.valueOf(diagnosis.sensor()),
                new Text("Daily mean less the latest fit", "Tagesmittel abzüglich der letzten Ausgleichsgeraden"),
                "mm",
                new Envelope(Duration.ofDays(1).toMillis(), buckets),
                List.of()));
    }

    private void dots(Drawing drawing, String kind, Predicate<Day> chosen, Scale across, Scale up) {
        drawing.shape("path")
                .addClass(kind)
                .attr(
                        "d",
                        days.stream()
                                .filter(chosen)
                                .map(day -> "M" + across.x(day.temperatureC) + " " + up.y(day.positionMm) + "h0")
                                .distinct()
                                .collect(Collectors.joining()));
    }

    private static Element line(Drawing drawing, DoubleUnaryOperator position, Range over, Scale across, Scale up) {
        return drawing.line(
                across.x(over.min()),
                up.y(position.applyAsDouble(over.min())),
                across.x(over.max()),
                up.y(position.applyAsDouble(over.max())),
                "#1b232b");
    }

    private static Range image(DoubleUnaryOperator line, Range over) {
        double one = line.applyAsDouble(over.min());
        double other = line.applyAsDouble(over.max());
        return new Range(Math.min(one, other), Math.max(one, other));
    }

    private Range range(ToDoubleFunction<Day> value) {
        return new Range(
                days.stream().mapToDouble(value).min().orElseThrow(),
                days.stream().mapToDouble(value).max().orElseThrow());
    }

    private double mean(ToDoubleFunction<Day> value) {
        return days.stream().mapToDouble(value).average().orElseThrow();
    }
}
