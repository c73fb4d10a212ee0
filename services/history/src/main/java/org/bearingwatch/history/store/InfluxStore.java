package org.bearingwatch.history.store;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.bearingwatch.model.bridge.Ids;
import org.bearingwatch.model.history.Envelope;
import org.bearingwatch.model.reading.Mark;
import org.bearingwatch.model.reading.Sample;

/** Series in InfluxDB; {@code docs/history.md} describes the measurements. */
public final class InfluxStore implements SeriesStore {
    private static final int STATEMENTS_PER_REQUEST = 200;
    private static final String MARKERS = "SELECT \"formatVersion\", \"id\" FROM \"bearingwatch_store\"";

    private static final String POINTS = "SELECT \"raw\", \"value\", \"descriptionVersion\"";

    private final InfluxApi api;
    private final InfluxWriter writer;
    private volatile boolean formatChecked;

    public InfluxStore(InfluxApi api) {
        this.api = api;
        this.writer = new InfluxWriter(api);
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
        return writer.write(points);
    }

    @Override
    public void mark(List<Mark> marks) throws StoreDownException {
        checkFormat();
        writer.mark(marks);
    }

    @Override
    public void writeRollups(List<Rollup> rollups) throws StoreDownException {
        checkFormat();
        writer.writeRollups(rollups);
    }

    @Override
    public void dropReadings(List<Series> sensors, Span span) throws StoreDownException {
        checkFormat();
        api.delete("DELETE" + from(Tier.READINGS.table(), sensors, span));
    }

    @Override
    public List<Series> series() throws StoreDownException {
        checkFormat();
        return select("SHOW SERIES FROM \"readings\", \"rollups\", \"marks\"").stream()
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
        String statement = "SELECT \"untilMillis\", \"fault\"" + from("marks", List.of(series), new Span(0, span.to()))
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
    public List<Point> points(Series series, Span span, int limit) throws StoreDownException {
        checkFormat();
        return select(POINTS + from(Tier.READINGS, series, span) + " LIMIT " + limit).stream()
                .map(row -> point(series, row))
                .toList();
    }

    @Override
    public List<Rollup> rollups(Series series, Span span, int limit) throws StoreDownException {
        checkFormat();
        return select(POINTS + ", \"count\", \"rawSum\", \"valueSum\"" + from(Tier.ROLLUPS, series, span) + " LIMIT "
                        + limit)
                .stream()
                .map(row -> Rollup.ofSums(
                        point(series, row),
                        row.path(4).asLong(),
                        row.path(5).asDouble(),
                        row.path(6).asDouble()))
                .toList();
    }

    private static Point point(Series series, JsonNode row) {
        return new Point(
                series,
                row.path(0).asLong(),
                row.path(1).asDouble(),
                row.path(2).asDouble(),
                row.path(3).asInt());
    }

    @Override
    public List<Envelope.Bucket> buckets(Tier tier, Series series, Span span, long bucketMillis)
            throws StoreDownException {
        checkFormat();
        return select(aggregate(tier, "value", series, span, bucketMillis)).stream()
                .map(InfluxStore::bucket)
                .toList();
    }

    @Override
    public List<Piece> rawPieces(Tier tier, Series series, List<Span> spans, long bucketMillis)
            throws StoreDownException {
        checkFormat();
        List<Piece> pieces = new ArrayList<>();
        for (int start = 0; start < spans.size(); start += STATEMENTS_PER_REQUEST) {
            List<Span> some = spans.subList(start, Math.min(spans.size(), start + STATEMENTS_PER_REQUEST));
            List<List<JsonNode>> results = api.selectEach(some.stream()
                            .map(span -> aggregate(tier, "raw", series, span, bucketMillis))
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
    public Optional<Sample> pick(Tier tier, Series series, Span span, Pick pick) throws StoreDownException {
        checkFormat();
        String from = from(tier, series, span);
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

    private static String aggregate(Tier tier, String field, Series series, Span span, long bucketMillis) {
        String sums = tier == Tier.READINGS ? "sum('#'), count('#')" : "sum('#Sum'), sum('count')";
        return ("SELECT min('#'), max('#'), " + sums).replace("#", field).replace('\'', '"') + from(tier, series, span)
                + " GROUP BY time(" + bucketMillis + "ms) fill(none)";
    }

    private static Envelope.Bucket bucket(JsonNode row) {
        return Piece.bucketOfSum(
                time(row),
                row.path(1).asDouble(),
                row.path(2).asDouble(),
                row.path(3).asDouble(),
                row.path(4).asLong());
    }

    private static String from(Tier tier, Series series, Span span) {
        return from(tier.table(), List.of(series), span);
    }

    /** @param sensors of one bridge */
    private static String from(String measurement, List<Series> sensors, Span span) {
        if (!sensors.stream().allMatch(Series::isValid)) {
            throw new IllegalArgumentException("an id must be " + Ids.RULE);
        }
        String anySensor = sensors.stream()
                .map(series -> "\"sensor\" = '" + series.sensor() + "'")
                .collect(Collectors.joining(" OR ", "(", ")"));
        return " FROM \"" + measurement + "\" WHERE \"bridge\" = '"
                + sensors.get(0).bridge() + "' AND " + anySensor + " AND time >= " + span.from() + "ms AND time < "
                + span.to() + "ms";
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
