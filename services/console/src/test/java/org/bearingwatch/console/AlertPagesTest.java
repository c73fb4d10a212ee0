package org.bearingwatch.console;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.alert.AlertCommand;
import org.bearingwatch.model.alert.AlertCommand.Action;
import org.bearingwatch.model.alert.AlertEvent;
import org.bearingwatch.model.alert.AlertEvent.Type;
import org.bearingwatch.model.alert.AlertKind;
import org.bearingwatch.model.alert.Closure;
import org.bearingwatch.model.alert.Severity;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

@QuarkusTest
class AlertPagesTest extends BrowserTest {

    @Test
    void aCrewAcknowledgesCommentsAndClosesOnAPhone() {
        json(
                call(
                        "PUT",
                        "/bridges/walk",
                        Examples.file("walk").replace("stream}", "stream, latitude: 48.5, longitude: 8}")),
                201);
        Alert alert = Examples.warning("walk");
        publish(alert);
        surroundings.publish(
                Topics.ALERT_EVENTS,
                AlertEvent.of(alert.finding(), Type.DELIVERY_FAILED, Examples.RAISED, "north", HOSTILE));
        browser.resize(390, 844);
        open("/alerts/" + alert.finding().id());

        assertThat(browser.find("#brief").getText())
                .contains("Axis B", "upstream", "−65 mm", "−60 mm", "Measure the travel");
        assertThat(browser.attributes("#map", "href").get(0)).contains("mlat=48.500000&mlon=8.000000");
        browser.find("#untold");
        browser.find("#acknowledge").sendKeys(Keys.ENTER);
        Alert seen = alert.acknowledged(awaitCommand(alert, Action.ACKNOWLEDGE).at(), "admin");
        publish(seen);
        browser.find("#acknowledged");
        assertThat(browser.driver().switchTo().activeElement().getDomAttribute("id"))
                .as("the focus")
                .isEqualTo("brief");

        browser.find("#comment").sendKeys(HOSTILE, Keys.TAB, Keys.ENTER);
        answer(awaitCommand(alert, Action.COMMENT), Type.COMMENTED);
        assertThat(browser.find("[data-event=commented]").getText()).contains("Comment by admin", HOSTILE);
        assertThat(browser.find("[data-event=delivery-failed]").getText()).contains("Could not reach north", HOSTILE);

        browser.find("#closing summary").sendKeys(Keys.ENTER);
        browser.find("#cause").sendKeys("Known");
        browser.find("#close-comment").sendKeys(HOSTILE, Keys.TAB, Keys.ENTER);
        AlertCommand close = awaitCommand(alert, Action.CLOSE);
        publish(seen.closed(new Closure(close.cause(), close.comment(), close.at(), close.by())));
        assertThat(browser.find("#closed").getText()).contains("Known and accepted", HOSTILE);
        assertThat(browser.findAll("img, body script")).isEmpty();
    }

    @Test
    void aDeadLoggerIsOneRowAndATickDoesNotOutlastAnEscalation() {
        register("logger");
        List<Alert> silent = IntStream.range(0, 20)
                .mapToObj(number -> Examples.silent("logger", "s" + number))
                .toList();
        silent.forEach(alert -> surroundings.publish(Topics.ALERTS, alert));
        publish(Examples.warning("logger"));
        open("/alerts?bridge=logger");
        await().untilAsserted(() -> assertThat(
                        browser.find("[data-kind='sensor.silent']").getText())
                .contains("20 sensors silent"));
        assertThat(browser.attributes("[data-alert]", "data-kind"))
                .containsExactly("movement.capacity", "sensor.silent");

        browser.find("#tick-all").sendKeys(" ");
        assertThat(browser.find("#acknowledge-ticked").getText()).endsWith("21");
        publish(Examples.alert("logger", AlertKind.MOVEMENT_CAPACITY, Severity.CRITICAL, Severity.CRITICAL)
                .nextRound());
        browser.find("[data-alert].critical");
        browser.find("#acknowledge-ticked").sendKeys(Keys.ENTER);

        List<String> commands = await().until(
                        () -> surroundings.written(Topics.ALERT_COMMANDS.name(), "\"logger\""),
                        found -> found.size() >= 20);
        assertThat(commands).hasSize(20).allMatch(command -> command.contains("logger-s"));
        silent.forEach(alert -> surroundings.publish(Topics.ALERTS, alert.acknowledged(Examples.RAISED, "admin")));
        await().untilAsserted(() ->
                assertThat(browser.attributes("[data-alert]", "data-state")).containsExactly("new", "acknowledged"));
    }

    @Test
    void aWindowIsSetInLocalTimeAndShowsWhereverItApplies() {
        register("quiet");
        publish(Examples.warning("quiet"));
        LocalDate tomorrow = LocalDate.now(ZoneId.of("Europe/Berlin")).plusDays(1);
        open("/maintenance?bridge=quiet&bearing=B1");
        browser.driver().executeScript("document.getElementById('until').value = arguments[0]", tomorrow + "T14:00");
        browser.find("#reason").sendKeys(HOSTILE, Keys.ENTER);

        assertThat(browser.find("[data-window=running]").getText()).contains("Bearing B1", HOSTILE, ", 14:00 UTC+");
        for (String page : List.of("/?q=quiet", "/bridges/quiet", "/alerts/quiet-movement.capacity")) {
            open(page);
            assertThat(browser.find("[data-window=running]").getText()).contains("In maintenance", "14:00");
        }
        open("/maintenance?bridge=quiet");
        browser.find("[data-end]").sendKeys(Keys.ENTER);
        assertThat(browser.find("[data-window=over]").getText()).contains("ended by admin");
    }

    @Test
    void aChartZoomsFromTenYearsToAMinuteAndMarksTheAlert() {
        register("zoom");
        surroundings.publish(Topics.STATUS, Examples.fresh("zoom"));
        publish(Examples.warning("zoom"));
        open("/alerts/zoom-movement.capacity");
        browser.find("[data-hours='87660']").sendKeys(Keys.ENTER);
        awaitEnvelopeOver(span -> span.toDays() == 3652);
        assertThat(browser.find(".chart-events a").getText())
                .isEqualTo("Warning: Running out of travel, 15 Jan 2023, 03:50 UTC+1");

        browser.find("[data-scale='0.5']").sendKeys(Keys.ENTER);
        awaitEnvelopeOver(span -> span.toDays() == 1826);
        dragAFingerAcrossATenthOf(browser.find("#chart-w1 .u-over"));
        awaitEnvelopeOver(span -> Math.abs(span.toDays() - 183) < 10);
        browser.find("#chart-w1 .plot").sendKeys("+".repeat(25));
        awaitEnvelopeOver(Duration.ofMinutes(1)::equals);
    }

    private static void dragAFingerAcrossATenthOf(WebElement plot) {
        browser.driver().executeScript("arguments[0].scrollIntoView({block: 'center'})", plot);
        List<?> box = (List<?>) requireNonNull(browser.driver()
                .executeScript(
                        "const box = arguments[0].getBoundingClientRect(); return [box.x + box.width / 2, box.width / 10, box.y + 50]",
                        plot));
        double[] at = box.stream()
                .mapToDouble(value -> ((Number) value).doubleValue())
                .toArray();
        BiConsumer<String, List<Map<String, Double>>> touch = (type, points) -> browser.driver()
                .executeCdpCommand("Input.dispatchTouchEvent", Map.of("type", type, "touchPoints", points));
        touch.accept("touchStart", List.of(Map.of("x", at[0], "y", at[2])));
        touch.accept("touchMove", List.of(Map.of("x", at[0] + at[1], "y", at[2])));
        touch.accept("touchEnd", List.of());
    }

    private void awaitEnvelopeOver(Predicate<Duration> wanted) {
        Pattern range = Pattern.compile("/zoom/.*envelope.*from=(.*)&to=(.*)");
        await().until(() -> surroundings.historyRequests().stream()
                .flatMap(url -> range.matcher(url).results())
                .map(found -> Duration.between(Instant.parse(found.group(1)), Instant.parse(found.group(2))))
                .anyMatch(wanted));
    }
}
