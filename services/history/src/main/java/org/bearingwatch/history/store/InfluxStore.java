package org.bearingwatch.history.store;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.bearingwatch.model.bridge.Ids;
import org.bearingwatch.model.history.Envelope;
import org.bearingwatch.model.history.StoredReading;
import org.bearingwatch.model.reading.Mark;
import org.bearingwatch.model.reading.Sample;
import org.slf4j.LoggerFactory;

/** Series in InfluxDB; {@code docs/history.md} describes the measurements. */
public final class InfluxStore implements SeriesStore {
    private static final int POINTS_PER_REQUEST = 5_000;
    private static final int STATEMENTS_PER_REQUEST = 200;
    private static final String MARKERS = "SELECT \"formatVersion\", \"id\" FROM \"bearingwatch_store\"";

    private final InfluxApi api;
    private volatile boolean formatChecked;

    public InfluxStore(InfluxApi api) {
        this.api = api;
    }

    /** Instances that start together may each write a marker. The oldest counts. */
    @Override
    public String open() throws StoreDownException {
        formatChecked = false;
        List<JsonNode> markers = api.select(MARKERS).orElse(List.of());
        if (markers.isEmpty()) {
            api.tryToCreateDatabase();
            Optional<String> refusal = api.write(
                    "bearingwatch_store formatVersion=%di,id=\"%s\"\n".formatted(FORMAT_VERSION, UUID.randomUUID()));
            markers = select(MARKERS);
            if (markers.isEmpty()) {
                throw new StoreDownException(
                        api.name() + " cannot be set up: " + refusal.orElse("a write does not show"));
            }
        }
        for (JsonNode marker : markers) {
            StoreDownException.requireReadable(api.name(), marker.path(1).asInt());
        }
        formatChecked = true;
        return markers.get(0).path(2).asText();
    }

    @Override
    public List<Refusal> write(List<Point> points) throws StoreDownException {
        checkFormat();
        List<Refusal> refusals = new ArrayList<>();
        // Refused points mostly share a series or a time, and are found sooner when they stand together.
        Map<Series, List<Point>> bySeries = Point.storable(points, refusals).stream()
                .collect(Collectors.groupingBy(Point::series, LinkedHashMap::new, Collectors.toList()));
        List<Point> ordered = bySeries.values().stream().flatMap(List::stream).toList();
        for (int start = 0; start < ordered.size(); start += POINTS_PER_REQUEST) {
            writeOrHalve(ordered.subList(start, Math.min(ordered.size(), start + POINTS_PER_REQUEST)), refusals);
        }
        return refusals;
    }

    /** No version says reliably which points it refused, or whether it stored the rest. Writing twice does no harm. */
    private void writeOrHalve(List<Point> points, List<Refusal> refusals) throws StoreDownException {
        String refusal = api.write(lines(points)).orElse(null);
        if (refusal == null) {
            return;
        }
        if (points.size() == 1 || refusal.endsWith(" dropped=" + points.size())) {
            String reason = "InfluxDB refused it: " + refusal.replaceAll("^partial write: | dropped=\\d+$", "");
            points.forEach(point -> refusals.add(new Refusal(point, reason)));
        } else {
            writeOrHalve(points.subList(0, points.size() / 2), refusals);
            writeOrHalve(points.subList(points.size() / 2, points.size()), refusals);
        }
    }

    private static String lines(List<Point> points) {
        StringBuilder lines = new StringBuilder();
        for (Point point : points) {
            lines.append("readings,bridge=")
                    .append(point.series().bridge())
                    .append(",sensor=")
                    .append(point.series().sensor());
            lines.append(" value=").append(point.value()).append(",raw=").append(point.raw());
            lines.append(",descriptionVersion=")
                    .append(point.descriptionVersion())
                    .append("i ")
                    .append(point.epochMillis())
                    .append('\n');
        }
        return lines.toString();
    }

    @Override
    public void mark(List<Mark> marks) throws StoreDownException {
        checkFormat();
        List<String> lines = StoredMark.storable(marks).stream()
                .map(mark -> "marks,bridge=" + mark.series().bridge() + ",sensor="
                        + mark.series().sensor() + ",fault=" + mark.fault().label() + " untilMillis=" + mark.until()
                        + "i " + mark.from() + "\n")
                .toList();
        if (!lines.isEmpty()) {
            markOrHalve(lines);
        }
    }

    private void markOrHalve(List<String> lines) throws StoreDownException {
        String refusal = api.write(String.join("", lines)).orElse(null);
        if (refusal != null && lines.size() > 1) {
            markOrHalve(lines.subList(0, lines.size() / 2));
            markOrHalve(lines.subList(lines.size() / 2, lines.size()));
        } else if (refusal != null) {
            LoggerFactory.getLogger(InfluxStore.class)
                    .warn("InfluxDB refused {}: {}", lines.get(0).strip(), refusal);
        }
    }

    @Override
    public List<Series> series() throws StoreDownException {
        checkFormat();
        return select("SHOW SERIES FROM \"readings\", \"marks\"").stream()
                .map(row -> row.path(0).asText())
                .map(key -> new Series(tag(key, "bridge"), tag(key, "sensor")))
                .filter(Series::isValid)
                .distinct()
                .toList();
    }

    /** From a key such as {@code readings,bridge=a,sensor=b}. */
    private static String tag(String key, String name) {
        return key.replaceFirst(".*," + name + "=([^,]*).*", "$1");
    }

    @Override
    public List<Mark> marks(Series series, Span span, int limit) throws StoreDownException {
        checkFormat();
        String statement = "SELECT \"untilMillis\", \"fault\"" + from("marks", series, new Span(0, span.to()))
                + " AND \"untilMillis\" >= " + span.from() + " LIMIT " + limit;
        return span.isEmpty()
                ? List.of()
                : select(statement).stream()
                        .map(row -> StoredMark.read(
                                series,
                                row.path(2).asText(),
                                row.path(0).asLong(),
                                row.path(1).asLong()))
                        .toList();
    }

    @Override
    public List<StoredReading> unmarkedReadings(Series series, Span span, int limit) throws StoreDownException {
        checkFormat();
        return select("SELECT \"value\", \"raw\", \"descriptionVersion\"" + from("readings", series, span) + " LIMIT "
                        + limit)
                .stream()
                .map(row -> new StoredReading(
                        time(row),
                        row.path(1).asDouble(),
                        row.path(2).asDouble(),
                        row.path(3).asInt(),
                        null))
                .toList();
    }

    @Override
    public List<Envelope.Bucket> buckets(Series series, Span span, long bucketMillis) throws StoreDownException {
        checkFormat();
        return select(aggregate("value", series, span, bucketMillis)).stream()
                .map(InfluxStore::bucket)
                .toList();
    }

    @Override
    public List<Piece> rawPieces(Series series, List<Span> spans, long bucketMillis) throws StoreDownException {
        checkFormat();
        List<Piece> pieces = new ArrayList<>();
        for (int start = 0; start < spans.size(); start += STATEMENTS_PER_REQUEST) {
            List<Span> some = spans.subList(start, Math.min(spans.size(), start + STATEMENTS_PER_REQUEST));
            List<List<JsonNode>> results = api.selectEach(some.stream()
                            .map(span -> aggregate("raw", series, span, bucketMillis))
                            .toList())
                    .orElseThrow(this::noDatabase);
            for (int index = 0; index < some.size(); index++) {
                for (JsonNode row : results.get(index)) {
                    pieces.add(Piece.of(some.get(index), bucket(row), bucketMillis));
                }
            }
        }
        return pieces;
    }

    @Override
    public Optional<Sample> pick(Series series, Span span, Pick pick) throws StoreDownException {
        checkFormat();
        String from = from("readings", series, span);
        String statement =
                switch (pick) {
                    case FIRST -> "SELECT \"raw\"" + from + " LIMIT 1";
                    case LAST -> "SELECT \"raw\"" + from + " ORDER BY time DESC LIMIT 1";
                    case LEAST -> "SELECT min(\"raw\")" + from;
                    case GREATEST -> "SELECT max(\"raw\")" + from;
                };
        return select(statement).stream()
                .findFirst()
                .map(row -> new Sample(time(row), row.path(1).asDouble()));
    }

    private static String aggregate(String field, Series series, Span span, long bucketMillis) {
        return "SELECT min(#), max(#), mean(#), count(#)".replace("#", '"' + field + '"')
                + from("readings", series, span) + " GROUP BY time(" + bucketMillis + "ms) fill(none)";
    }

    private static Envelope.Bucket bucket(JsonNode row) {
        return new Envelope.Bucket(
                time(row),
                row.path(1).asDouble(),
                row.path(2).asDouble(),
                row.path(3).asDouble(),
                row.path(4).asLong());
    }

    private static String from(String measurement, Series series, Span span) {
        if (!series.isValid()) {
            throw new IllegalArgumentException("an id must be " + Ids.RULE);
        }
        return " FROM \"" + measurement + "\" WHERE \"bridge\" = '" + series.bridge() + "' AND \"sensor\" = '"
                + series.sensor() + "' AND time >= " + span.from() + "ms AND time < " + span.to() + "ms";
    }

    private List<JsonNode> select(String statement) throws StoreDownException {
        return api.select(statement).orElseThrow(this::noDatabase);
    }

    private StoreDownException noDatabase() {
        return new StoreDownException(api.name() + " has no such database");
    }

    private static Instant time(JsonNode row) {
        return Instant.ofEpochMilli(row.path(0).asLong());
    }

    private void checkFormat() throws StoreDownException {
        if (!formatChecked) {
            open();
        }
    }

    @Override
    public void close() {
        formatChecked = false;
    }
}
