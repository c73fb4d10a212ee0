package org.bearingwatch.cli.up;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.time.Duration;
import java.util.Set;
import org.apache.kafka.common.KafkaException;
import org.bearingwatch.cli.CommandFailure;
import org.bearingwatch.messaging.Cluster;

/** Finds the usual reasons for a failed start before any process is started. */
final class Preflight {
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private Preflight() {}

    static void check(StackOptions options) throws CommandFailure, InterruptedException {
        requireFree(options.port, "--port");
        if (options.kafka == null) {
            requireFree(options.kafkaPort, "--kafka-port");
            if (options.kafkaPort == options.port) {
                throw new CommandFailure("--port and --kafka-port are both " + options.port + ".");
            }
        }
        checkServers(options);
    }

    static void checkServers(StackOptions options) throws CommandFailure, InterruptedException {
        if (options.kafka != null) {
            requireKafka(options.cluster());
        }
        if (options.influx != null) {
            requireInflux(options.influx);
        }
    }

    private static void requireFree(int port, String option) throws CommandFailure {
        if (port < 1 || port > 65_535) {
            throw new CommandFailure(option + " takes a number from 1 to 65535, not " + port + ".");
        }
        try {
            bind(port);
        } catch (IOException e) {
            throw new CommandFailure(
                    "Port %d is in use or not allowed (%s). Stop what holds it, or choose another with %s."
                            .formatted(port, e.getMessage(), option));
        }
    }

    /** Binds and releases a loopback port, any free one for 0, and returns its number. */
    static int bind(int port) throws IOException {
        try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            return socket.getLocalPort();
        }
    }

    static boolean answers(Cluster cluster, Duration patience) {
        try {
            cluster.requireAnswer(patience);
            return true;
        } catch (KafkaException e) {
            return false;
        }
    }

    private static void requireKafka(Cluster cluster) throws CommandFailure {
        try {
            cluster.requireAnswer(PATIENCE);
        } catch (KafkaException e) {
            throw new CommandFailure("%s%nCheck --kafka HOST:PORT,... and, for TLS and SASL, the file that %s names."
                    .formatted(e.getMessage(), Cluster.CONFIG_VARIABLE));
        }
    }

    /** A wrong topic does not stop the start: unmonitored bridges would be worse. */
    static void reportTopics(Cluster cluster, PrintWriter out) {
        try {
            cluster.topicFaults().forEach(out::println);
        } catch (KafkaException e) {
            out.println("Could not check the topics: " + e.getMessage());
        }
        out.flush();
    }

    private static void requireInflux(URI url) throws CommandFailure, InterruptedException {
        if (url.getHost() == null || !Set.of("http", "https").contains(String.valueOf(url.getScheme()))) {
            throw new CommandFailure("--influx takes a URL such as http://127.0.0.1:8086.");
        }
        if (url.getUserInfo() != null) {
            throw new CommandFailure("Keep the password out of --influx, where every user of this machine can see it:"
                    + " set BEARINGWATCH_INFLUX_USERNAME and BEARINGWATCH_INFLUX_PASSWORD.");
        }
        if (Probe.status(URI.create(url.toString().replaceAll("/+$", "") + "/ping")) == Probe.NO_ANSWER) {
            throw new CommandFailure("No InfluxDB answers at " + url + " (--influx).");
        }
    }
}
