package org.bearingwatch.broker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import kafka.tools.StorageTool;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.slf4j.LoggerFactory;

/**
 * A single real Kafka broker on loopback, for machines without Docker. It stops on SIGTERM, or when its standard input
 * ends, which is how it learns that its parent has died.
 */
public final class BrokerMain {
    private BrokerMain() {}

    /** Arguments: the data directory, the client port, the controller port and, optionally, a file of more settings. */
    public static void main(String[] args) throws IOException {
        Path directory = Files.createDirectories(Path.of(args[0]).toAbsolutePath());
        Properties settings = settings(directory.resolve("log"), Integer.parseInt(args[1]), Integer.parseInt(args[2]));
        if (args.length > 3) {
            try (InputStream more = Files.newInputStream(Path.of(args[3]))) {
                settings.load(more);
            }
        }
        if (!Files.exists(directory.resolve("log/meta.properties"))) {
            format(directory, settings);
        }
        KafkaRaftServer server = new KafkaRaftServer(KafkaConfig.fromProps(settings, false), Time.SYSTEM);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            server.shutdown();
            server.awaitShutdown();
        }));
        int status = 0;
        try {
            server.startup();
            System.in.transferTo(OutputStream.nullOutputStream());
        } catch (RuntimeException e) {
            LoggerFactory.getLogger(BrokerMain.class).error("The broker could not start", e);
            status = 1;
        }
        System.exit(status);
    }

    private static Properties settings(Path log, int port, int controllerPort) {
        Properties settings = new Properties();
        settings.setProperty("process.roles", "broker,controller");
        settings.setProperty("node.id", "1");
        settings.setProperty("log.dirs", log.toString());
        settings.setProperty(
                "listeners", "PLAINTEXT://127.0.0.1:" + port + ",CONTROLLER://127.0.0.1:" + controllerPort);
        settings.setProperty("advertised.listeners", "PLAINTEXT://127.0.0.1:" + port);
        settings.setProperty("controller.listener.names", "CONTROLLER");
        settings.setProperty("controller.quorum.voters", "1@127.0.0.1:" + controllerPort);
        settings.setProperty("auto.create.topics.enable", "false");
        settings.setProperty("offsets.topic.replication.factor", "1");
        settings.setProperty("offsets.topic.num.partitions", "2");
        // Offsets that expire during a long stop would have every service read its input again.
        settings.setProperty(
                "offsets.retention.minutes", Long.toString(Duration.ofDays(3650).toMinutes()));
        settings.setProperty("transaction.state.log.replication.factor", "1");
        settings.setProperty("transaction.state.log.min.isr", "1");
        settings.setProperty("transaction.state.log.num.partitions", "2");
        settings.setProperty("transaction.abort.timed.out.transaction.cleanup.interval.ms", "2000");
        settings.setProperty("group.initial.rebalance.delay.ms", "0");
        settings.setProperty("log.cleaner.dedupe.buffer.size", Integer.toString(16 << 20));
        return settings;
    }

    private static void format(Path directory, Properties settings) throws IOException {
        Path file = directory.resolve("format.properties");
        try (OutputStream out = Files.newOutputStream(file)) {
            settings.store(out, null);
        }
        String[] command = {"format", "--cluster-id=" + Uuid.randomUuid(), "--config=" + file};
        int status = StorageTool.execute(command, new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
        Files.delete(file);
        if (status != 0) {
            throw new IOException("could not format " + directory + " for Kafka");
        }
    }
}
