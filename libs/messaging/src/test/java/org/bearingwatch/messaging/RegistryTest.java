package org.bearingwatch.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Clock;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.testkit.TestKafka;
import org.junit.jupiter.api.Test;

class RegistryTest {
    private static Bridge bridge(String deck) throws IOException {
        String json = """
                {"id":"b","standard":"din1072-1985","deck":"%s","timeZone":"+08:00",
                 "sensors":[{"id":"t","measures":"deck-temperature","interval":"PT70M"}]}""";
        return Json.mapper().readValue(json.formatted(deck), Bridge.class);
    }

    @Test
    void onlyAChangeMakesANewVersionWhicheverInstanceSeesIt() throws IOException {
        try (TestKafka kafka = TestKafka.start()) {
            Cluster cluster = new Cluster(kafka.servers());
            cluster.createTopics();
            cluster.createTopics();
            try (Registry first = new Registry(cluster, Clock.systemUTC());
                    Registry second = new Registry(cluster, Clock.systemUTC());
                    Descriptions descriptions = new Descriptions(cluster)) {
                assertThat(first.register(bridge("steel")).description().version())
                        .isEqualTo(1);
                assertThat(second.register(bridge("steel")).changed()).isFalse();
                assertThat(second.register(bridge("concrete")).description().version())
                        .isEqualTo(2);
                assertThat(first.register(bridge("steel")).description().version())
                        .isEqualTo(3);

                descriptions.catchUp();
                assertThat(descriptions.find("b").orElseThrow().bridge()).isEqualTo(bridge("steel"));
            }
            assertThat(TestKafka.read(kafka.servers(), Topics.BRIDGES.name())).hasSize(3);
        }
    }
}
