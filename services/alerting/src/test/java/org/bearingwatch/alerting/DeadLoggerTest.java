package org.bearingwatch.alerting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bearingwatch.model.alert.AlertCommand.Action.ACKNOWLEDGE;

import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bearingwatch.model.bridge.Description;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Twenty sensors of one logger: half fall silent after 3 minutes, the others after 30. */
class DeadLoggerTest extends OnATimeline {
    @BeforeEach
    void theLoggerDies() {
        escalateAfterAnHour();
        String sensors = IntStream.range(0, 20)
                .mapToObj(number -> "  - {id: t%d, measures: air-temperature, interval: PT%dM}"
                        .formatted(number, number < 10 ? 1 : 10))
                .collect(Collectors.joining("\n"));
        time.register(new Description(
                2, time.now, Examples.bridge("mill", "Mill Bridge", sensors).bridge()));
        report(0, 20);
        time.pass("PT45M");
        assertThat(time.alerts).hasSize(20);
        assertThat(sizes()).containsExactly("crew 10 raised");
    }

    private void escalateAfterAnHour() {
        time.route("{'id': 'all', 'steps': [{'receivers': ['crew']}, {'after': 'PT1H', 'receivers': ['chief']}]}");
    }

    private void report(int from, int until) {
        IntStream.range(from, until)
                .forEach(number ->
                        time.batch("mill", "t" + number, time.now, Duration.ZERO, time.now.getEpochSecond() % 7 * 0.1));
    }

    private List<String> sizes() {
        return time.messages().stream()
                .map(line -> line.split(":")[0] + " " + line.split(",").length + " " + line.split(" ")[1])
                .toList();
    }

    @Test
    void itsEscalationAndItsReminderAreOneMessageToo() {
        time.pass("PT30M");
        assertThat(sizes()).containsExactly("chief 20 escalated");

        time.pass("PT23H");
        assertThat(sizes()).containsExactly("crew 20 reminder");
    }

    @Test
    void acknowledgingTheMessageStopsTheEscalationOfAll() {
        IntStream.range(0, 10).forEach(number -> time.command(ACKNOWLEDGE, "t" + number));

        time.pass("PT5H");

        assertThat(sizes()).isEmpty();
    }

    @Test
    void aSensorThatStaysSilentWhenTheLoggerIsBackIsReported() {
        for (int minute = 0; minute < 35; minute++) {
            report(0, minute < 5 ? 10 : 19);
            time.pass("PT1M");
        }

        assertThat(time.messages()).hasSize(2).last().isEqualTo("crew: raised warning t19");
    }
}
