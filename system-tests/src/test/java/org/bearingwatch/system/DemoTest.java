package org.bearingwatch.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bearingwatch.system.RunningSystem.soon;

import java.time.Instant;
import java.util.Map;
import org.bearingwatch.testkit.Schemas;
import org.bearingwatch.testkit.TestBrowser;
import org.bearingwatch.testkit.TestEnvironment;
import org.junit.jupiter.api.Test;

class DemoTest {
    @Test
    void theFleetHasAPastAndAnAlertUnfoldsOnTheOpenPage() throws Exception {
        try (TestBrowser browser = TestBrowser.start();
                RunningSystem demo = new RunningSystem("demo", TestEnvironment.scratch("demo"), null)) {
            browser.signIn(demo.address, demo.token);
            browser.find("#bridge-sim-river-viaduct[data-condition=critical]");
            browser.open(demo.address + "/bridges/sim-river-viaduct");
            soon().until(() -> !browser.findAll("[data-kind='movement.capacity'][data-subject='60-N']")
                    .isEmpty());
            assertThat(browser.requestedUrls()).allMatch(url -> url.startsWith(demo.address));
            assertThat(browser.consoleErrors()).isEmpty();

            assertThat(demo.items("/bridges/sim-valley-bridge/sensors/deck/readings"))
                    .hasSizeGreaterThan(4000);
            assertThat(demo.topic("rejected")).isEmpty();
            assertThat(Schemas.violations(
                            "reading", demo.topic("readings").get(0).toString()))
                    .isEmpty();

            Map.of("marks", "mark", "diagnoses", "diagnosis", "alerts", "alert", "status", "status")
                    .forEach(demo::assertTopicFits);

            demo.crash("kafka");
            Instant restarted = Instant.now();
            soon().until(() -> !demo.items("/bridges/sim-valley-bridge/sensors/deck/readings?from=" + restarted)
                    .isEmpty());

            demo.kill();
        }
    }
}
