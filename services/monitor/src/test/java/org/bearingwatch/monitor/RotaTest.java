package org.bearingwatch.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.junit.jupiter.api.Test;

class RotaTest {
    @Test
    void everyBridgeHasATurnInTimeThoughAllKeepAsking() {
        Rota rota = new Rota(2);
        List<String> served = new ArrayList<>();
        for (int tick = 1; tick <= 5; tick++) {
            for (int bridge = 0; bridge < 23; bridge++) {
                rota.request("b" + bridge, tick);
            }
            List<String> turns = rota.take(tick, 23, 5);
            assertThat(turns).hasSize(5);
            served.addAll(turns);
        }
        assertThat(new HashSet<>(served)).hasSize(23);
    }

    @Test
    void newsHasAHeadStartAndNothingGoesBeforeItIsDue() {
        Rota rota = new Rota(1);
        rota.request("routine", 5);
        rota.request("later", 11);
        rota.request("starving", 1);
        rota.hurry("news", 10, Duration.ofMillis(8));
        rota.request("news", 9);

        assertThat(rota.take(10, 3, 5)).containsExactly("starving");
        assertThat(rota.take(10, 3, 5)).containsExactly("news");
        assertThat(rota.take(10, 3, 5)).containsExactly("routine");
        assertThat(rota.take(10, 3, 5)).isEmpty();
    }
}
