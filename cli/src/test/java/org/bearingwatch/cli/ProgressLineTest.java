package org.bearingwatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
    @Test
    void aShortRunSaysNothingAndALongOneALineEveryFiveSeconds() {
        StringWriter err = new StringWriter();
        AtomicLong nanos = new AtomicLong();
        try (ProgressLine progress = new ProgressLine(new PrintWriter(err), false, nanos::get)) {
            for (int second = 0; second <= 10; second++) {
                nanos.set(Duration.ofSeconds(second).toNanos());
                progress.show(() -> "Reading a.csv", second / 10.0);
            }
        }

        assertThat(err.toString().lines()).containsExactly(" 20 %  Reading a.csv", " 70 %  Reading a.csv");
    }
}
