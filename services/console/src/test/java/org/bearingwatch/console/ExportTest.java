package org.bearingwatch.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.alert.AlertEvent;
import org.bearingwatch.model.alert.Closure;
import org.bearingwatch.model.history.ReadingPage;
import org.bearingwatch.model.history.StoredReading;
import org.bearingwatch.model.reading.SensorFault;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ExportTest extends ConsoleTest {
    private static final String FORMULA = "=HYPERLINK(\"x\")";
    private static final String DEFUSED = "\"'=HYPERLINK(\"\"x\"\")\"";

    @Test
    void namesAndCommentsStayTextAndNegativeValuesStayNumbers() {
        json(call("PUT", "/bridges/sheet", Examples.file("sheet") + "name: '" + FORMULA + "'"), 201);
        Alert alert =
                Examples.warning("sheet").closed(new Closure(Closure.Cause.OTHER, FORMULA, Examples.RAISED, "admin"));
        publish(alert);
        surroundings.publish(
                Topics.ALERT_EVENTS,
                AlertEvent.of(alert.finding(), AlertEvent.Type.COMMENTED, Examples.RAISED, null, FORMULA));
        surroundings.publish(Topics.STATUS, Examples.status("sheet", Examples.RAISED, -12.5, Examples.RAISED));

        assertThat(lines("/alerts.csv?bridge=sheet").get(1))
                .contains(",closed,2023-01-15 02:50:00,,-65,-60,\"mm\",", ",other," + DEFUSED);
        await().untilAsserted(() -> {
            assertThat(lines("/alerts/" + alert.finding().id() + "/events.csv"))
                    .last()
                    .asString()
                    .endsWith(DEFUSED);
            assertThat(lines("/bridges.csv?q=sheet")).last().asString().startsWith("\"sheet\"," + DEFUSED + ",");
            assertThat(lines("/sensors.csv?q=sheet&lang=de"))
                    .last()
                    .asString()
                    .startsWith("\"sheet\";\"w1\";displacement;\"B1\";stale;;-12,5;");
        });
    }

    @Test
    void readingsFollowHistorysPagesAndABreakIsNoWholeFile() {
        register("long");
        String history = "/bridges/long/sensors/w1/readings";
        Instant second = Examples.RAISED.plusMillis(1500);
        surroundings.historyAnswers(
                history,
                200,
                new ReadingPage(List.of(new StoredReading(Examples.RAISED, -1.5, -3, 1, null, null)), second));
        surroundings.historyAnswers(
                history + "?limit=20000&from=" + second,
                200,
                new ReadingPage(List.of(new StoredReading(second, 1e-5, 2e-5, 1, SensorFault.STUCK, 3L)), null));

        assertThat(lines(history + ".csv?lang=de"))
                .containsExactly(
                        "\uFEFFtimeUtc;value;raw;descriptionVersion;suspect;standsFor",
                        "2023-01-15 02:50:00;-1,5;-3;1;;",
                        "2023-01-15 02:50:01,500;0,00001;0,00002;1;stuck;3");

        surroundings.historyAnswers(
                history,
                200,
                new ReadingPage(
                        Collections.nCopies(5000, new StoredReading(Examples.RAISED, 1, 1, 1, null, null)), second));
        surroundings.historyAnswers(history + "?limit=20000&from=" + second, 503, "down");
        assertThatThrownBy(() -> lines(history + ".csv")).hasCauseInstanceOf(IOException.class);
    }

    private List<String> lines(String path) {
        HttpResponse<String> response = call("GET", "/exports" + path, "");
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        assertThat(response.headers().firstValue("Content-Type")).contains("text/csv;charset=UTF-8");
        return List.of(response.body().split("\r\n"));
    }
}
