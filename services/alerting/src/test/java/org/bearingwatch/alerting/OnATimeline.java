package org.bearingwatch.alerting;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

abstract class OnATimeline {
    /** Small steps, so that the checks take each reading at once. */
    static final double[] TO_CRITICAL = {45, 49, 53, 57, 61};

    static final double[] BACK_INSIDE = {39, 35};

    Timeline time;

    @BeforeEach
    void start(@TempDir Path directory) {
        time = new Timeline(directory);
    }

    @AfterEach
    void stop() {
        time.close();
    }

    /** B1 enters its reserve, and the crew is told. */
    void warn() {
        time.read("w1", 38, 41);
        assertThat(time.messages()).containsExactly("crew: raised warning B1");
    }

    void escalateAfterHalfAnHour() {
        time.route(
                "{'id': 'all', 'remindEvery': 'PT4H', 'steps': [{'receivers': ['crew']}, {'after': 'PT30M', 'receivers': ['chief']}]}");
    }
}
