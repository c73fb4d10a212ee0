package org.bearingwatch.history.store;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.bearingwatch.model.history.Envelope;
import org.bearingwatch.model.history.StoredReading;
import org.bearingwatch.model.reading.Mark;
import org.bearingwatch.model.reading.Sample;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.jdbcx.JdbcDataSource;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Series in an H2 file. A reading's key is its series' number followed by its time, in one BIGINT: H2 keeps a table in
 * the order of such a key, so a span is one range of it and no index is needed.
 */
public final class EmbeddedStore implements SeriesStore {
    /** H2 would keep every replaced page for 45 s, in case it is not on disk yet. Every write here syncs. */
    private static final String OPTIONS =
            ";DB_CLOSE_ON_EXIT=FALSE;RETENTION_TIME=1000;COMPRESS=TRUE;TRACE_LEVEL_FILE=0";

    private static final int LEAST_FILL_PERCENT = 60;
    private static final int BYTES_COMPACTED_PER_WRITE = 2 << 20;

    private static final String TABLES = """
            CREATE TABLE IF NOT EXISTS series (
                number INT GENERATED ALWAYS AS IDENTITY (MAXVALUE 1000000) PRIMARY KEY,
                bridge VARCHAR NOT NULL, sensor VARCHAR NOT NULL, UNIQUE (bridge, sensor));
            CREATE TABLE IF NOT EXISTS readings (
                place BIGINT PRIMARY KEY, raw DOUBLE PRECISION NOT NULL, calibrated DOUBLE PRECISION NOT NULL,
                description_version INT NOT NULL);
            CREATE TABLE IF NOT EXISTS marks (
                place BIGINT, fault VARCHAR, until_place BIGINT NOT NULL, PRIMARY KEY (place, fault))""";

    private final Path directory;
    private final JdbcDataSource source = new JdbcDataSource();
    private final Map<Series, Long> firstPlaces = new HashMap<>();

    /** It also keeps the database open between queries. */
    private @Nullable Connection writer;

    private volatile @Nullable String identity;

    public EmbeddedStore(Path directory) {
        this.directory = directory.toAbsolutePath();
        if (this.directory.toString().contains(";")) {
            throw new IllegalArgumentException("H2 cannot use a folder with ';' in its path: " + directory);
        }
        source.setURL("jdbc:h2:file:" + this.directory.resolve("series") + OPTIONS);
    }

    @Override
    public synchronized String open() throws StoreDownException {
        if (identity == null) {
            try {
                writer = source.getConnection();
                writer.setAutoCommit(false);
                identity = setUp(writer);
            } catch (SQLException e) {
                throw down(e);
            } finally {
                if (identity == null) {
                    close();
                }
            }
        }
        return identity;
    }

    private String setUp(Connection connection) throws SQLException, StoreDownException {
        try (Statement statement = connection.createStatement()) {
            statement.execute("CREATE TABLE IF NOT EXISTS store (format_version INT NOT NULL, id UUID NOT NULL)");
            String id = null;
            try (ResultSet row = statement.executeQuery("SELECT format_version, id FROM store")) {
                if (row.next()) {
                    StoreDownException.requireReadable("The store in " + directory, row.getInt(1));
                    id = row.getString(2);
                }
            }
            // An older store may lack a table.
            statement.execute(TABLES);
            if (id == null) {
                id = UUID.randomUUID().toString();
                statement.execute("INSERT INTO store VALUES (%d, '%s')".formatted(FORMAT_VERSION, id));
            }
            commitToDisk(connection);
            return id;
        }
    }

    @Override
    public synchronized List<Refusal> write(List<Point> points) throws StoreDownException {
        open();
        Connection connection = requireNonNull(writer);
        List<Refusal> refusals = new ArrayList<>();
        try (PreparedStatement merge =
                connection.prepareStatement("MERGE INTO readings KEY (place) VALUES (?, ?, ?, ?)")) {
            for (Point point : Point.storable(points, refusals)) {
                merge.setLong(1, firstPlaceOrNew(connection, point.series()) + point.epochMillis());
                merge.setDouble(2, point.raw());
                merge.setDouble(3, point.value());
                merge.setInt(4, point.descriptionVersion());
                merge.executeUpdate();
            }
            compact(connection);
            commitToDisk(connection);
            return refusals;
        } catch (SQLException e) {
            close();
            throw down(e);
        }
    }

    @Override
    public synchronized void mark(List<Mark> marks) throws StoreDownException {
        open();
        Connection connection = requireNonNull(writer);
        try (PreparedStatement merge =
                connection.prepareStatement("MERGE INTO marks KEY (place, fault) VALUES (?, ?, ?)")) {
            for (StoredMark mark : StoredMark.storable(marks)) {
                long first = firstPlaceOrNew(connection, mark.series());
                merge.setLong(1, first + mark.from());
                merge.setString(2, mark.fault().label());
                merge.setLong(3, first + mark.until());
                merge.executeUpdate();
            }
            commitToDisk(connection);
        } catch (SQLException e) {
            close();
            throw down(e);
        }
    }

    /**
     * Each write copies the last page of every series that it touches. Under a steady trickle H2's own housekeeping
     * falls behind on the old copies, and no SQL statement compacts an open file.
     */
    private static void compact(Connection connection) throws SQLException {
        SessionLocal session =
                (SessionLocal) connection.unwrap(JdbcConnection.class).getSession();
        session.getDatabase().getStore().getMvStore().compact(LEAST_FILL_PERCENT, BYTES_COMPACTED_PER_WRITE);
    }

    /** A commit alone leaves the data in memory for up to half a second. */
    private static void commitToDisk(Connection connection) throws SQLException {
        connection.commit();
        try (Statement statement = connection.createStatement()) {
            statement.execute("CHECKPOINT SYNC");
        }
    }

    private long firstPlaceOrNew(Connection connection, Series series) throws SQLException {
        Long known = firstPlaces.get(series);
        if (known != null) {
            return known;
        }
        if (firstPlace(connection, series).isEmpty()) {
            try (PreparedStatement insert =
                    connection.prepareStatement("INSERT INTO series (bridge, sensor) VALUES (?, ?)")) {
                insert.setString(1, series.bridge());
                insert.setString(2, series.sensor());
                insert.executeUpdate();
            }
        }
        long place = firstPlace(connection, series).orElseThrow();
        firstPlaces.put(series, place);
        return place;
    }

    private static Optional<Long> firstPlace(Connection connection, Series series) throws SQLException {
        try (PreparedStatement select =
                connection.prepareStatement("SELECT number FROM series WHERE bridge = ? AND sensor = ?")) {
            select.setString(1, series.bridge());
            select.setString(2, series.sensor());
            try (ResultSet row = select.executeQuery()) {
                return row.next() ? Optional.of(row.getLong(1) << Span.TIME_BITS) : Optional.empty();
            }
        }
    }

    @Override
    public List<Series> series() throws StoreDownException {
        open();
        try (Connection connection = source.getConnection();
                Statement select = connection.createStatement();
                ResultSet row = select.executeQuery("SELECT bridge, sensor FROM series ORDER BY number")) {
            List<Series> all = new ArrayList<>();
            while (row.next()) {
                all.add(new Series(row.getString(1), row.getString(2)));
            }
            return all;
        } catch (SQLException e) {
            throw down(e);
        }
    }

    @Override
    public List<Mark> marks(Series series, Span span, int limit) throws StoreDownException {
        String sql = "SELECT fault, place - ?1, until_place - ?1 FROM marks WHERE place BETWEEN ?1 AND ?3"
                + " AND until_place >= ?2 ORDER BY place FETCH FIRST " + limit + " ROWS ONLY";
        return span.isEmpty()
                ? List.of()
                : select(
                        sql,
                        series,
                        span,
                        row -> StoredMark.read(series, row.getString(1), row.getLong(2), row.getLong(3)));
    }

    @Override
    public List<StoredReading> unmarkedReadings(Series series, Span span, int limit) throws StoreDownException {
        String sql = "SELECT place - ?1, calibrated, raw, description_version FROM readings"
                + " WHERE place BETWEEN ?2 AND ?3 ORDER BY place FETCH FIRST " + limit + " ROWS ONLY";
        return select(
                sql,
                series,
                span,
                row -> new StoredReading(
                        Instant.ofEpochMilli(row.getLong(1)), row.getDouble(2), row.getDouble(3), row.getInt(4), null));
    }

    @Override
    public List<Envelope.Bucket> buckets(Series series, Span span, long bucketMillis) throws StoreDownException {
        return pieces("calibrated", series, List.of(span), bucketMillis).stream()
                .map(Piece::bucket)
                .toList();
    }

    @Override
    public List<Piece> rawPieces(Series series, List<Span> spans, long bucketMillis) throws StoreDownException {
        return pieces("raw", series, spans, bucketMillis);
    }

    private List<Piece> pieces(String column, Series series, List<Span> spans, long bucketMillis)
            throws StoreDownException {
        String sql = ("SELECT (place - CAST(?1 AS BIGINT)) / " + bucketMillis
                        + " AS bucket, MIN(#), MAX(#), SUM(#), COUNT(*)"
                        + " FROM readings WHERE place BETWEEN ?2 AND ?3 GROUP BY bucket ORDER BY bucket")
                .replace("#", column);
        return select(
                sql,
                series,
                spans,
                (span, row) -> Piece.of(
                        span,
                        new Envelope.Bucket(
                                Instant.ofEpochMilli(row.getLong(1) * bucketMillis),
                                row.getDouble(2),
                                row.getDouble(3),
                                row.getDouble(4) / (double) row.getLong(5),
                                row.getLong(5)),
                        bucketMillis));
    }

    @Override
    public Optional<Sample> pick(Series series, Span span, Pick pick) throws StoreDownException {
        String order =
                switch (pick) {
                    case FIRST -> "place";
                    case LAST -> "place DESC";
                    case LEAST -> "raw, place";
                    case GREATEST -> "raw DESC, place";
                };
        String sql = "SELECT place - ?1, raw FROM readings WHERE place BETWEEN ?2 AND ?3 ORDER BY " + order
                + " FETCH FIRST ROW ONLY";
        return select(sql, series, span, row -> new Sample(Instant.ofEpochMilli(row.getLong(1)), row.getDouble(2)))
                .stream()
                .findFirst();
    }

    private interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    private interface SpanRowReader<T> {
        T read(Span span, ResultSet row) throws SQLException;
    }

    private <T> List<T> select(String sql, Series series, Span span, RowReader<T> reader) throws StoreDownException {
        return select(sql, series, List.of(span), (unused, row) -> reader.read(row));
    }

    /** The parameters of {@code sql} are the first place of the series, and the first and last place of a span. */
    private <T> List<T> select(String sql, Series series, List<Span> spans, SpanRowReader<T> reader)
            throws StoreDownException {
        if (identity == null) {
            open();
        }
        try (Connection connection = source.getConnection();
                PreparedStatement select = connection.prepareStatement(sql)) {
            Long first = firstPlace(connection, series).orElse(null);
            if (first == null) {
                return List.of();
            }
            List<T> items = new ArrayList<>();
            for (Span span : spans) {
                select.setLong(1, first);
                select.setLong(2, first + span.from());
                select.setLong(3, first + span.to() - 1);
                try (ResultSet row = select.executeQuery()) {
                    while (row.next()) {
                        items.add(reader.read(span, row));
                    }
                }
            }
            return items;
        } catch (SQLException e) {
            throw down(e);
        }
    }

    private StoreDownException down(SQLException cause) {
        return new StoreDownException("The store in " + directory + " cannot be used: " + cause.getMessage(), cause);
    }

    @Override
    public synchronized void close() {
        identity = null;
        firstPlaces.clear();
        try {
            if (writer != null) {
                writer.close();
            }
        } catch (SQLException e) {
            LoggerFactory.getLogger(EmbeddedStore.class).debug("The store was closed already", e);
        } finally {
            writer = null;
        }
    }
}
