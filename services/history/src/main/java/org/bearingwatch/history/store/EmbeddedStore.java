package org.bearingwatch.history.store;

import java.nio.file.Path;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bearingwatch.model.history.Envelope;
import org.bearingwatch.model.reading.Mark;
import org.bearingwatch.model.reading.Sample;

/** Series in an H2 file. */
public final class EmbeddedStore implements SeriesStore {
    private static final String POINTS = "SELECT place - ?1, raw, calibrated, description_version";
    private static final String OLDEST = " WHERE place BETWEEN ?2 AND ?3 ORDER BY place FETCH FIRST ";

    private final EmbeddedDatabase database;

    public EmbeddedStore(Path directory) {
        this.database = new EmbeddedDatabase(directory);
    }

    @Override
    public String open() throws StoreDownException {
        return database.open();
    }

    @Override
    public List<Refusal> write(List<Point> points) throws StoreDownException {
        List<Refusal> refusals = new ArrayList<>();
        database.update(
                "MERGE INTO readings KEY (place) VALUES (?, ?, ?, ?)",
                Point.storable(points, refusals),
                Point::series,
                EmbeddedStore::bind);
        return refusals;
    }

    private static void bind(PreparedStatement merge, long firstPlace, Point point) throws SQLException {
        merge.setLong(1, firstPlace + point.epochMillis());
        merge.setDouble(2, point.raw());
        merge.setDouble(3, point.value());
        merge.setInt(4, point.descriptionVersion());
    }

    @Override
    public void writeRollups(List<Rollup> rollups) throws StoreDownException {
        database.update(
                "MERGE INTO rollups KEY (place) VALUES (?, ?, ?, ?, ?, ?, ?)",
                rollups,
                rollup -> rollup.kept().series(),
                (merge, firstPlace, rollup) -> {
                    bind(merge, firstPlace, rollup.kept());
                    merge.setLong(5, rollup.count());
                    merge.setDouble(6, rollup.rawSum());
                    merge.setDouble(7, rollup.valueSum());
                });
    }

    @Override
    public void dropReadings(List<Series> sensors, Span span) throws StoreDownException {
        // One at a time, because H2 keeps what a transaction deletes.
        for (Series sensor : sensors) {
            database.update(
                    "DELETE FROM readings WHERE place >= ? AND place < ?",
                    List.of(sensor),
                    series -> series,
                    (delete, firstPlace, series) -> {
                        delete.setLong(1, firstPlace + span.from());
                        delete.setLong(2, firstPlace + span.to());
                    });
        }
    }

    @Override
    public void mark(List<Mark> marks) throws StoreDownException {
        database.update(
                "MERGE INTO marks KEY (place, fault) VALUES (?, ?, ?)",
                StoredMark.storable(marks),
                StoredMark::series,
                (merge, firstPlace, mark) -> {
                    merge.setLong(1, firstPlace + mark.from());
                    merge.setString(2, mark.fault().label());
                    merge.setLong(3, firstPlace + mark.until());
                });
    }

    @Override
    public List<Series> series() throws StoreDownException {
        return database.series();
    }

    @Override
    public List<Mark> marks(Series series, Span span, int limit) throws StoreDownException {
        String sql = "SELECT fault, place - ?1, until_place - ?1 FROM marks WHERE place BETWEEN ?1 AND ?3"
                + " AND until_place >= ?2 ORDER BY place FETCH FIRST " + limit + " ROWS ONLY";
        return span.isEmpty()
                ? List.of()
                : database.select(
                        sql,
                        series,
                        span,
                        row -> StoredMark.read(series, row.getString(1), row.getLong(2), row.getLong(3)));
    }

    @Override
    public List<Point> points(Series series, Span span, int limit) throws StoreDownException {
        return database.select(
                POINTS + " FROM readings" + OLDEST + limit + " ROWS ONLY", series, span, row -> point(series, row));
    }

    @Override
    public List<Rollup> rollups(Series series, Span span, int limit) throws StoreDownException {
        return database.select(
                POINTS + ", readings, raw_sum, calibrated_sum FROM rollups" + OLDEST + limit + " ROWS ONLY",
                series,
                span,
                row -> Rollup.ofSums(point(series, row), row.getLong(5), row.getDouble(6), row.getDouble(7)));
    }

    private static Point point(Series series, ResultSet row) throws SQLException {
        return new Point(series, row.getLong(1), row.getDouble(2), row.getDouble(3), row.getInt(4));
    }

    @Override
    public List<Envelope.Bucket> buckets(Tier tier, Series series, Span span, long bucketMillis)
            throws StoreDownException {
        return pieces(tier, "calibrated", series, List.of(span), bucketMillis).stream()
                .map(Piece::bucket)
                .toList();
    }

    @Override
    public List<Piece> rawPieces(Tier tier, Series series, List<Span> spans, long bucketMillis)
            throws StoreDownException {
        return pieces(tier, "raw", series, spans, bucketMillis);
    }

    private List<Piece> pieces(Tier tier, String column, Series series, List<Span> spans, long bucketMillis)
            throws StoreDownException {
        String sums = tier == Tier.READINGS ? "SUM(#), COUNT(*)" : "SUM(#_sum), SUM(readings)";
        String sql = ("SELECT (place - CAST(?1 AS BIGINT)) / " + bucketMillis + " AS bucket, MIN(#), MAX(#), " + sums
                        + " FROM " + tier.table() + " WHERE place BETWEEN ?2 AND ?3 GROUP BY bucket ORDER BY bucket")
                .replace("#", column);
        return database.select(
                sql,
                series,
                spans,
                (span, row) -> Piece.of(
                        span,
                        Piece.bucketOfSum(
                                Instant.ofEpochMilli(row.getLong(1) * bucketMillis),
                                row.getDouble(2),
                                row.getDouble(3),
                                row.getDouble(4),
                                row.getLong(5)),
                        bucketMillis));
    }

    @Override
    public Optional<Sample> pick(Tier tier, Series series, Span span, Pick pick) throws StoreDownException {
        String order =
                switch (pick) {
                    case FIRST -> "place";
                    case LAST -> "place DESC";
                    case LEAST -> "raw, place";
                    case GREATEST -> "raw DESC, place";
                };
        String sql = "SELECT place - ?1, raw FROM " + tier.table() + " WHERE place BETWEEN ?2 AND ?3 ORDER BY " + order
                + " FETCH FIRST ROW ONLY";
        return database
                .select(sql, series, span, row -> new Sample(Instant.ofEpochMilli(row.getLong(1)), row.getDouble(2)))
                .stream()
                .findFirst();
    }

    @Override
    public void close() {
        database.close();
    }
}
