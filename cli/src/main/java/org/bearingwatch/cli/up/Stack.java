package org.bearingwatch.cli.up;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bearingwatch.cli.CommandFailure;
import org.bearingwatch.messaging.Cluster;

/** The broker and the services as child processes on loopback. */
final class Stack {
    private static final List<String> SERVICES =
            List.of("ingest", "monitor", "history", "reassessment", "alerting", "console");
    private static final Duration START_PATIENCE = Duration.ofMinutes(5);
    private static final Duration STOP_PATIENCE = Duration.ofSeconds(8);

    private final StackOptions options;
    private final DataDirectory data;
    private final Path home = Path.of(System.getProperty("bearingwatch.home", "."));
    private final List<Child> broker = new ArrayList<>();
    private final List<Child> services = new ArrayList<>();

    Stack(StackOptions options, DataDirectory data, String adminTokenSha256) throws IOException {
        this.options = options;
        this.data = data;
        Set<Integer> taken = new HashSet<>(List.of(options.port, options.kafkaPort));
        if (options.kafka == null) {
            broker.add(broker(freePort(taken)));
        }
        URI history = loopback(freePort(taken));
        for (String name : SERVICES) {
            URI address =
                    switch (name) {
                        case "console" -> address();
                        case "history" -> history;
                        default -> loopback(freePort(taken));
                    };
            ProcessBuilder command = service(name, address);
            command.environment().put("BEARINGWATCH_HISTORY_URL", history.toString());
            command.environment()
                    .putIfAbsent("BEARINGWATCH_PUBLIC_URL", address().toString());
            if (name.equals("console")) {
                command.environment().put("BEARINGWATCH_ADMIN_TOKEN_SHA256", adminTokenSha256);
            }
            if (!name.equals("ingest")) {
                command.environment().remove("BEARINGWATCH_MQTT_PASSWORD");
            }
            if (name.equals("history") && options.influx != null) {
                command.environment().put("BEARINGWATCH_INFLUX_URL", options.influx.toString());
            }
            services.add(new Child(name, command, log(name), address));
        }
    }

    URI address() {
        return loopback(options.port);
    }

    Cluster cluster() {
        return options.cluster();
    }

    private Child broker(int controllerPort) {
        Path built = home.resolve("libs/broker/target");
        ProcessBuilder command = java(
                "libs/broker",
                "-cp",
                built.resolve("bearingwatch-broker.jar") + File.pathSeparator + built.resolve("lib") + File.separator
                        + "*",
                "org.bearingwatch.broker.BrokerMain",
                data.root().resolve("kafka").toString(),
                Integer.toString(options.kafkaPort),
                Integer.toString(controllerPort));
        return new Child("kafka", command, log("kafka"), null);
    }

    private ProcessBuilder service(String name, URI address) {
        Path jar = home.resolve("services/" + name + "/target/quarkus-app/quarkus-run.jar");
        ProcessBuilder command = java("services/" + name, "-jar", jar.toString());
        Map<String, String> environment = command.environment();
        environment.put("QUARKUS_HTTP_HOST", address.getHost());
        environment.put("QUARKUS_HTTP_PORT", Integer.toString(address.getPort()));
        cluster().exportTo(environment);
        environment.put("BEARINGWATCH_INSTANCE", data.identity().instance());
        environment.put("BEARINGWATCH_STATE_DIR", data.root().resolve(name).toString());
        environment.put("BEARINGWATCH_SERVICE_TOKEN", data.identity().serviceToken());
        environment.put("BEARINGWATCH_SUPERVISED", "true");
        return command;
    }

    private ProcessBuilder java(String module, String... arguments) {
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + home.resolve("services/jvm.options").toAbsolutePath(),
                "@" + home.resolve(module + "/jvm.options").toAbsolutePath()));
        String extra = requireNonNullElse(System.getenv("BEARINGWATCH_JAVA_OPTIONS"), "");
        Pattern.compile("\\s+")
                .splitAsStream(extra)
                .filter(word -> !word.isEmpty())
                .forEach(words::add);
        words.addAll(List.of(arguments));
        ProcessBuilder command = new ProcessBuilder(words).directory(data.root().toFile());
        // Else the C library keeps a heap for every few threads.
        command.environment().putIfAbsent("MALLOC_ARENA_MAX", "2");
        command.environment().keySet().removeAll(Set.of("BEARINGWATCH_ADMIN_TOKEN", "BEARINGWATCH_TOKEN"));
        return command;
    }

    private LogFile log(String name) {
        return new LogFile(data.root().resolve("logs").resolve(name + ".log"));
    }

    private static URI loopback(int port) {
        return URI.create("http://127.0.0.1:" + port);
    }

    private static int freePort(Set<Integer> taken) throws IOException {
        int port = Preflight.bind(0);
        return taken.add(port) ? port : freePort(taken);
    }

    /** Does nothing with an external cluster. */
    void startBroker() throws CommandFailure, IOException, InterruptedException {
        long deadline = System.nanoTime() + START_PATIENCE.toNanos();
        for (Child kafka : broker) {
            kafka.start();
            while (!Preflight.answers(cluster(), Duration.ofSeconds(1))) {
                keepWaiting(kafka, deadline);
            }
        }
    }

    /** Returns once every service is doing its work. */
    void start(PrintWriter out) throws CommandFailure, IOException, InterruptedException {
        long deadline = System.nanoTime() + START_PATIENCE.toNanos();
        startBroker();
        cluster().createTopics();
        Preflight.reportTopics(cluster(), out);
        for (Child service : services) {
            service.start();
        }
        for (Child service : services) {
            while (!service.isReady() && !service.waitsOnlyForMqtt()) {
                keepWaiting(service, deadline);
            }
        }
        for (Child service : services) {
            if (service.waitsOnlyForMqtt()) {
                out.println("The MQTT broker is not connected yet. Ingest keeps trying; see "
                        + log("ingest").path());
            }
        }
        Stream.concat(broker.stream(), services.stream()).forEach(child -> {
            child.keepRunning(out);
            out.println(child);
        });
    }

    private static void keepWaiting(Child child, long deadline) throws CommandFailure, InterruptedException {
        child.requireRunning();
        if (System.nanoTime() > deadline) {
            throw child.failure("did not come up in " + START_PATIENCE.toMinutes() + " minutes");
        }
        Thread.sleep(200);
    }

    /** The services first, so that they can commit what they hold. */
    synchronized void stop() {
        // Ctrl-C stops the broker at once too, which must not pass for a crash while the services are stopping.
        Stream.concat(broker.stream(), services.stream()).forEach(Child::stopRestarting);
        try {
            for (List<Child> group : List.of(services, broker)) {
                long deadline = System.nanoTime() + STOP_PATIENCE.toNanos();
                group.forEach(Child::askToStop);
                for (Child child : group) {
                    child.awaitStop(deadline);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
