package org.bearingwatch.cli.up;

import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.nio.file.Path;
import org.bearingwatch.messaging.Cluster;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that {@code up} and {@code demo} share. */
final class StackOptions {
    @Option(names = "--data", paramLabel = "DIR", description = "Where data and logs are kept. Default: data/COMMAND.")
    @Nullable
    Path data;

    @Option(names = "--port", description = "The console's port on 127.0.0.1. Default: 8080.")
    int port = 8080;

    @Option(names = "--kafka-port", paramLabel = "PORT", description = "The local broker's port. Default: 9092.")
    int kafkaPort = 9092;

    @Option(
            names = "--kafka",
            paramLabel = "SERVERS",
            description =
                    "Use this Kafka cluster and start no broker. For TLS and SASL, set BEARINGWATCH_KAFKA_CONFIG.")
    @Nullable
    String kafka;

    @Option(
            names = "--influx",
            paramLabel = "URL",
            description = "Keep series in this InfluxDB, not the embedded store.")
    @Nullable
    URI influx;

    Cluster cluster() {
        return kafka == null ? new Cluster(kafkaServers()) : Cluster.configured(kafka, System.getenv());
    }

    String kafkaServers() {
        return requireNonNullElse(kafka, "127.0.0.1:" + kafkaPort);
    }
}
