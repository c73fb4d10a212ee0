package org.bearingwatch.testkit;

import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.testcontainers.kafka.KafkaContainer;

/** A real, empty Kafka broker: a container where Docker runs, else a child process. Needs {@code mvn package}. */
public final class TestKafka implements AutoCloseable {
    private final String servers;
    private final Runnable stop;

    private TestKafka(String servers, Runnable stop) {
        this.servers = servers;
        this.stop = stop;
    }

    public static TestKafka start() {
        return TestEnvironment.dockerRuns() ? container() : childProcess();
    }

    private static TestKafka container() {
        KafkaContainer container = new KafkaContainer("apache/kafka:4.1.2");
        container.start();
        return new TestKafka(container.getBootstrapServers(), container::stop);
    }

    private static TestKafka childProcess() {
        return childProcess(
                TestEnvironment.scratch("kafka"), TestEnvironment.freePort(), TestEnvironment.freePort(), "");
    }

    static TestKafka childProcess(Path directory, int port, int controllerPort, String settings) {
        Path file = directory.resolve("broker.properties");
        Path built = TestEnvironment.root().resolve("libs/broker/target");
        ProcessBuilder command = new ProcessBuilder(
                        TestEnvironment.java(),
                        "-Xmx400m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        built.resolve("classes") + File.pathSeparator + built.resolve("lib") + File.separator + "*",
                        "org.bearingwatch.broker.BrokerMain",
                        directory.toString(),
                        Integer.toString(port),
                        Integer.toString(controllerPort),
                        file.toString())
                .redirectErrorStream(true)
                .redirectOutput(directory.resolve("broker.log").toFile());
        try {
            Files.writeString(file, settings);
            Process process = command.start();
            TestKafka kafka = new TestKafka("127.0.0.1:" + port, process::destroyForcibly);
            try (Admin admin = Admin.create(Map.of("bootstrap.servers", kafka.servers))) {
                await("the broker in " + directory)
                        .atMost(Duration.ofMinutes(2))
                        .failFast(() -> !process.isAlive())
                        .ignoreExceptions()
                        .until(() -> !admin.describeCluster().nodes().get().isEmpty());
            }
            return kafka;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String servers() {
        return servers;
    }

    /** Every committed record that a topic holds now, read as any outside client would. */
    public static List<ConsumerRecord<String, String>> read(String servers, String topic) {
        Map<String, Object> settings =
                Map.of("bootstrap.servers", servers, "isolation.level", "read_committed", "fetch.max.wait.ms", 50);
        try (KafkaConsumer<String, String> consumer =
                new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer())) {
            List<TopicPartition> partitions = consumer.partitionsFor(topic).stream()
                    .map(partition -> new TopicPartition(topic, partition.partition()))
                    .toList();
            consumer.assign(partitions);
            consumer.seekToBeginning(partitions);
            Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
            List<ConsumerRecord<String, String>> records = new ArrayList<>();
            while (ends.entrySet().stream().anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
                consumer.poll(Duration.ofMillis(100)).forEach(records::add);
            }
            return records;
        }
    }

    @Override
    public void close() {
        stop.run();
    }
}
