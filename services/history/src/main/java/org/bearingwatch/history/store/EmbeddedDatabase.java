package org.bearingwatch.history.store;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.jdbcx.JdbcDataSource;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * The H2 file. A row's key, its place, is its series' number followed by its time, in one BIGINT: H2 keeps a table in
 * the order of such a key, so a span is one range of it and no index is needed.
 */
final class EmbeddedDatabase implements AutoCloseable {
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
            CREATE TABLE IF NOT EXISTS rollups (
                place BIGINT PRIMARY KEY, raw DOUBLE PRECISION NOT NULL, calibrated DOUBLE PRECISION NOT NULL,
                description_version INT NOT NULL,
                readings BIGINT NOT NULL, raw_sum DOUBLE PRECISION NOT NULL, calibrated_sum DOUBLE PRECISION NOT NULL);
            CREATE TABLE IF NOT EXISTS marks (
                place BIGINT, fault VARCHAR, until_place BIGINT NOT NULL, PRIMARY KEY (place, fault))""";

    private final Path directory;
    private final JdbcDataSource source = new JdbcDataSource();
    private final Map<Series, Long> firstPlaces = new HashMap<>();

    /** It also keeps the database open between queries. */
    private @Nullable Connection writer;

    private volatile @Nullable String identity;

    EmbeddedDatabase(Path directory) {
        this.directory = directory.toAbsolutePath();
        if (this.directory.toString().contains(";")) {
            throw new IllegalArgumentException("H2 cannot use a folder with ';' in its path: " + directory);
        }
        source.setURL("jdbc:h2:file:" + this.directory.resolve("series") + OPTIONS);
    }

    synchronized String open() throws StoreDownException {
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
                statement.execute("INSERT INTO store VALUES (%d, '%s')".formatted(SeriesStore.FORMAT_VERSION, id));
            }
            commitToDisk(connection);
            return id;
        }
    }

    interface Binder<T> {
        /** @param firstPlace of the row's series */
        void bind(PreparedStatement statement, long firstPlace, T row) throws SQLException;
    }

    /** Runs the statement for each row, in one transaction that is on disk when this returns. */
    synchronized <T> void update(String sql, List<T> rows, Function<T, Series> seriesOf, Binder<T> binder)
            throws StoreDownException {
        open();
        Connection connection = requireNonNull(writer);
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (T row : rows) {
                binder.bind(statement, firstPlaceOrNew(connection, seriesOf.apply(row)), row);
                statement.executeUpdate();
            }
            compact(connection);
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

    List<Series> series() throws StoreDownException {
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

    interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    interface SpanRowReader<T> {
        T read(Span span, ResultSet row) throws SQLException;
    }

    <T> List<T> select(String sql, Series series, Span span, RowReader<T> reader) throws StoreDownException {
        return select(sql, series, List.of(span), (unused, row) -> reader.read(row));
    }

    /** The parameters of {@code sql} are the first place of the series, and the first and last place of a span. */
    <T> List<T> select(String sql, Series series, List<Span> spans, SpanRowReader<T> reader) throws StoreDownException {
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
            LoggerFactory.getLogger(EmbeddedDatabase.class).debug("The store was closed already", e);
        } finally {
            writer = null;
        }
    }
}
