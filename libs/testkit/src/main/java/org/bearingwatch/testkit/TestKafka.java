package org.bearingwatch.testkit;

import static java.util.Objects.requireNonNull;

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
import org.jspecify.annotations.Nullable;
import org.testcontainers.kafka.KafkaContainer;

/** A real, empty Kafka broker: a container where Docker runs, else a child process. Needs {@code mvn package}. */
public final class TestKafka implements AutoCloseable {
    private final String servers;
    private final Runnable stop;
    private final @Nullable Server server;

    private TestKafka(String servers, Runnable stop, @Nullable Server server) {
        this.servers = servers;
        this.stop = stop;
        this.server = server;
    }

    public static TestKafka start() {
        return TestEnvironment.dockerRuns() ? container() : childProcess(TestEnvironment.scratch("kafka"));
    }

    private static TestKafka container() {
        KafkaContainer container = new KafkaContainer("apache/kafka:4.1.2");
        container.start();
        return new TestKafka(container.getBootstrapServers(), container::stop, null);
    }

    /** With the Java settings of {@code up}. Its log stands beside the directory. */
    public static TestKafka childProcess(Path directory) {
        return childProcess(directory, TestEnvironment.freePort(), TestEnvironment.freePort(), "");
    }

    static TestKafka childProcess(Path directory, int port, int controllerPort, String settings) {
        Path file = directory.resolve("broker.properties");
        try {
            Files.createDirectories(directory);
            Files.writeString(file, settings);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Path built = TestEnvironment.root().resolve("libs/broker/target");
        List<String> words = new ArrayList<>(TestEnvironment.javaOf("libs/broker"));
        words.addAll(List.of(
                "-cp",
                built.resolve("classes") + File.pathSeparator + built.resolve("lib") + File.separator + "*",
                "org.bearingwatch.broker.BrokerMain",
                directory.toString(),
                Integer.toString(port),
                Integer.toString(controllerPort),
                file.toString()));
        Server server = new Server(new ProcessBuilder(words), Path.of(directory + ".log"));
        TestKafka kafka = new TestKafka("127.0.0.1:" + port, server::close, server);
        kafka.awaitAnswer();
        return kafka;
    }

    /** Of a child process. */
    public Server server() {
        return requireNonNull(server);
    }

    /** Of a child process. */
    public void awaitAnswer() {
        try (Admin admin = Admin.create(Map.of("bootstrap.servers", servers))) {
            server().awaitUntil(
                            "the broker",
                            () -> !admin.describeCluster().nodes().get().isEmpty());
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
