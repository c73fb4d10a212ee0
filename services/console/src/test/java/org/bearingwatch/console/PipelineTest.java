package org.bearingwatch.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.quarkus.test.junit.QuarkusTest;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.Future;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.Pipeline;
import org.bearingwatch.messaging.Topics;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PipelineTest extends ConsoleTest {

    @Test
    void theBrokerTellsWhetherAServiceRunsAndHowFarBehindItIs() {
        Cluster cluster = surroundings.cluster();
        Properties settings = cluster.consumerSettings();
        settings.put(ConsumerConfig.GROUP_ID_CONFIG, "bearingwatch.alerting");
        Properties transactional = cluster.producerSettings();
        transactional.put(ProducerConfig.TRANSACTIONAL_ID_CONFIG, "pipeline-test");

        try (Pipeline fiveMinutesOn = new Pipeline(cluster, Clock.offset(Clock.systemUTC(), Duration.ofMinutes(5)));
                KafkaProducer<String, byte[]> monitor = Cluster.producer(transactional)) {
            assertThat(alerting(fiveMinutesOn).running()).isFalse();
            monitor.initTransactions();
            monitor.beginTransaction();
            Future<RecordMetadata> sent = monitor.send(
                    Topics.FINDINGS.record(Examples.warning("lagging").finding()));
            monitor.commitTransaction();
            assertThat(sent).isDone();

            try (KafkaConsumer<String, byte[]> service = Cluster.consumer(settings)) {
                service.subscribe(List.of(Topics.FINDINGS.name()));
                ConsumerRecords<String, byte[]> read =
                        await().until(() -> service.poll(Duration.ofMillis(100)), records -> !records.isEmpty());
                assertThat(alerting(fiveMinutesOn).running()).isTrue();
                assertThat(alerting(fiveMinutesOn).lag()).isGreaterThanOrEqualTo(Duration.ofMinutes(5));

                // Just past the record, and so short of its transaction's marker.
                read.forEach(record -> service.commitSync(Map.of(
                        new TopicPartition(record.topic(), record.partition()),
                        new OffsetAndMetadata(record.offset() + 1))));
                assertThat(alerting(fiveMinutesOn).keepsUp()).isTrue();
            }
            await().until(() -> !alerting(fiveMinutesOn).running());
        }
    }

    @Test
    void aServiceThatIsDownShowsInTheApiTheMetricsAndOnEveryPage() {
        await().until(() -> call("GET", "/pipeline", "").statusCode() == 200);

        assertThat(get("/pipeline").at("/stages/1").toString())
                .isEqualTo("{\"stage\":\"monitor\",\"running\":false,\"lagSeconds\":0,\"keepsUp\":false}");
        assertThat(send(authorised("/q/metrics")).body())
                .contains("bearingwatch_console_pipeline_running{stage=\"monitor\"} 0");
        assertThat(List.of("/", "/alerts", "/rejected"))
                .allSatisfy(page -> assertThat(send(authorised(page)).body())
                        .contains("The monitor is not running.", "alerts may be missing"));
    }

    private static Pipeline.Health alerting(Pipeline pipeline) {
        return pipeline.check().stream()
                .filter(health -> health.stage() == Pipeline.Stage.ALERTING)
                .findFirst()
                .orElseThrow();
    }
}
