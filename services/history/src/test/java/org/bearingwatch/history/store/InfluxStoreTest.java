package org.bearingwatch.history.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.bearingwatch.testkit.TestInflux;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InfluxStoreTest extends StoreContract {
    private static TestInflux influx;

    private final String database = "test" + UUID.randomUUID().toString().replace("-", "");

    @BeforeAll
    static void startInflux() {
        influx = TestInflux.start();
    }

    @AfterAll
    static void stopInflux() {
        influx.close();
    }

    private InfluxApi api(String url) {
        return new InfluxApi(URI.create(url), database, Optional.of("user"), Optional.of("secret"));
    }

    @Override
    SeriesStore connect() {
        return new InfluxStore(api(influx.url()));
    }

    @Override
    void markAsFormat(int version) throws Exception {
        influx.write(database, "bearingwatch_store formatVersion=" + version + "i,id=\"newer\"");
    }

    @Test
    void exactlyThePointsPastTheRetentionAreRefused() throws Exception {
        influx.query(database, "ALTER RETENTION POLICY autogen ON " + database + " DURATION 30d SHARD DURATION 1d");
        long now = System.currentTimeMillis();
        List<Point> points = IntStream.range(0, 200)
                .mapToObj(index -> new Point(DECK, (index == 7 || index >= 150 ? START : now) - index, 0, index, 1))
                .toList();

        List<SeriesStore.Refusal> refusals = store.write(points);

        assertThat(refusals)
                .allSatisfy(refusal -> assertThat(refusal.reason()).contains("retention"))
                .extracting(SeriesStore.Refusal::point)
                .isEqualTo(points.stream()
                        .filter(point -> point.epochMillis() <= START)
                        .toList());
        assertThat(values(ALWAYS, 1_000)).hasSize(149);
    }

    @Test
    void aDroppedDatabaseIsDownAndThenANewStore() throws Exception {
        String identity = store.open();
        influx.query(database, "DROP DATABASE " + database);
        assertThatThrownBy(() -> store.write(List.of(point(0, 1)))).isInstanceOf(StoreDownException.class);
        assertThatThrownBy(() -> values(ALWAYS, 1)).isInstanceOf(StoreDownException.class);
        assertThat(store.open()).isNotEqualTo(identity);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            401 | {"error": "authorization failed"}
            403 | {"error": "not authorized to write"}
            400 | <html>Bad Request</html>
            200 | <html>Sign in</html>
            500 | {"error": "timeout"}
            """)
    void otherFailuresAreAnOutageAndRefuseNoPoint(int status, String body) throws Exception {
        HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        List<String> credentials = new CopyOnWriteArrayList<>();
        server.createContext("/", exchange -> {
            try (exchange) {
                credentials.add(exchange.getRequestHeaders().getFirst("Authorization"));
                exchange.sendResponseHeaders(status, 0);
                exchange.getResponseBody().write(body.getBytes(UTF_8));
            }
        });
        server.start();
        try {
            assertThatThrownBy(
                            () -> api("http://127.0.0.1:" + server.getAddress().getPort())
                                    .write("readings value=1\n"))
                    .isInstanceOf(StoreDownException.class)
                    .hasMessageNotContaining("secret");
            assertThat(credentials).containsExactly("Basic dXNlcjpzZWNyZXQ=");
        } finally {
            server.stop(0);
        }
    }
}
