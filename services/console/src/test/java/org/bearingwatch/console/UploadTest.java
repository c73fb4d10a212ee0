package org.bearingwatch.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bearingwatch.formats.stream.ReadingJson;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.Numbers;
import org.bearingwatch.testkit.TestBrowser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@QuarkusTest
class UploadTest extends ConsoleTest {
    private static final String AMBIGUOUS =
            "time;w1 [m];battery\n01/02/2025 10:00;0,012;12\n01/02/2025 11:00;NAN;12\n01/02/2025 12:00;0,0145;12\n01/02/2025 13:00;high;12\n";
    private static final Path SPOOL = Path.of("target/state/uploads");

    private List<String> onTopic(String bridge) {
        return surroundings.written(Topics.READINGS.name(), bridge).stream()
                .flatMap(record -> ReadingJson.parse(record.getBytes(UTF_8)).stream())
                .map(each -> each.time() + " " + Numbers.plain(each.value()))
                .toList();
    }

    @Test
    void aLoggerPostsItsFileForItsOwnBridgeOnly() {
        register("posted");
        register("not-posted");
        Visitor logger = new People(address).ingestToken("posted");
        String path = "/bridges/posted/uploads?name=a.csv";

        JsonNode doubt = problem(logger.api("POST", path, AMBIGUOUS), 422);
        assertThat(doubt.path("detail").asText())
                .contains("a.csv:2", "dateOrder")
                .doesNotContain("--");
        JsonNode preview = json(logger.api("POST", path + "&dateOrder=day-first&preview", AMBIGUOUS), 200);
        assertThat(preview.at("/sensors/0/range/max").asDouble()).isCloseTo(14.5, within(1e-9));
        assertThat(preview.at("/rejected/0/line").asInt()).isEqualTo(5);
        problem(logger.api("POST", "/bridges/not-posted/uploads?dateOrder=day-first", AMBIGUOUS), 403);
        assertThat(onTopic("posted")).isEmpty();

        json(logger.api("POST", path + "&dateOrder=day-first", AMBIGUOUS), 200);
        assertThat(onTopic("posted")).containsExactly("2025-02-01T09:00:00Z 12", "2025-02-01T11:00:00Z 14.5");
        assertThat(SPOOL).isEmptyDirectory();
    }

    @Test
    void aFileMayBeLargerThanAnyOtherRequest() {
        register("bulky");
        String file = "time,w1,remark\n" + ("2025-01-01T00:00:00Z,1," + "x".repeat(1_000) + "\n").repeat(12_000);

        assertThat(json(call("POST", "/bridges/bulky/uploads?preview=true", file), 200)
                        .path("readings")
                        .asInt())
                .isEqualTo(12_000);
    }

    private Socket unfinishedUpload(long length) throws IOException {
        Socket socket = new Socket(address.getHost(), address.getPort());
        socket.setSoTimeout(30_000);
        socket.getOutputStream()
                .write(("POST /api/v1/bridges/crowded/uploads HTTP/1.1\r\nHost: test\r\nAuthorization: Bearer "
                                + Surroundings.TOKEN + "\r\nContent-Length: " + length
                                + "\r\n\r\ntime,w1\n2025-01-01T00:00:00Z,1\n")
                        .getBytes(UTF_8));
        return socket;
    }

    @Test
    void uploadsAreBoundedAndOneThatBreaksOffLeavesNothing() throws IOException {
        register("crowded");
        try (Socket tooLarge = unfinishedUpload((256 << 20) + 1)) {
            assertThat(new String(tooLarge.getInputStream().readNBytes(12), UTF_8))
                    .isEqualTo("HTTP/1.1 413");
        }
        List<Socket> running =
                List.of(unfinishedUpload(999), unfinishedUpload(999), unfinishedUpload(999), unfinishedUpload(999));
        await().ignoreExceptions().until(() -> SPOOL.toFile().list().length == 4);

        problem(call("POST", "/bridges/crowded/uploads", "time,w1\n"), 503);

        for (Socket socket : running) {
            socket.close();
        }
        await().untilAsserted(() -> assertThat(SPOOL).isEmptyDirectory());
        assertThat(onTopic("crowded")).isEmpty();
    }

    @Test
    void anEngineerSettlesADoubtSeesThePreviewAndImports(@TempDir Path folder) throws IOException {
        register("dropped");
        Path first = Files.writeString(folder.resolve("<b>50% a.csv"), AMBIGUOUS);
        Path second = Files.writeString(folder.resolve("b.csv"), "time,w1\n2025-02-01T10:30:00Z,-3\n");
        try (TestBrowser browser = TestBrowser.start()) {
            browser.signIn(address.toString(), Surroundings.TOKEN);
            browser.open(address.resolve("/bridges/dropped").toString());
            browser.find("#to-upload").click();
            browser.find("#files").sendKeys(first + "\n" + second);

            assertThat(browser.find("#question").getText())
                    .contains("What comes first", "01/02/2025")
                    .doesNotContain("--", "The year");
            browser.find("[value=day-first]").sendKeys(" ");
            browser.find("#answer").click();

            assertThat(browser.find("#previewed").getText()).startsWith("3 readings");
            assertThat(browser.find("#upload-files").getText()).contains("<b>50% a.csv", "CSV", "battery", "mm");
            assertThat(browser.find("#upload-sensors").getText()).contains("3 mm to +14.5 mm");
            assertThat(browser.find("#upload-lines").getText()).contains("line 5", "high");
            assertThat(onTopic("dropped")).isEmpty();
            browser.resize(390, 800);
            assertThat(browser.driver().executeScript("return document.documentElement.scrollWidth"))
                    .isEqualTo(390L);
            browser.find("#import").sendKeys(" ");

            assertThat(browser.find("#imported").getText()).isEqualTo("3 readings imported");
            assertThat(onTopic("dropped"))
                    .containsExactly("2025-02-01T09:00:00Z 12", "2025-02-01T10:30:00Z −3", "2025-02-01T11:00:00Z 14.5");
            assertThat(browser.consoleErrors()).isEmpty();
        }
    }
}
