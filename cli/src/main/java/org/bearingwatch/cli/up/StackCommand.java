package org.bearingwatch.cli.up;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.apache.kafka.common.KafkaException;
import org.bearingwatch.cli.CommandFailure;
import org.bearingwatch.cli.Exit;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.model.Sha256;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Runs the whole system in the foreground until Ctrl-C or SIGTERM. */
abstract class StackCommand implements Callable<Integer> {

    @Mixin
    private StackOptions options = new StackOptions();

    @Spec
    private @Nullable CommandSpec spec;

    /** Whether to replace the stored administrator's token by a new one. */
    abstract boolean wantsNewToken();

    /** Runs beside the system once that is up, and does not return. */
    abstract void whileUp(Cluster cluster, Path data, Runnable announce) throws IOException, InterruptedException;

    @Override
    public Integer call() throws IOException, InterruptedException {
        CommandSpec command = requireNonNull(spec);
        try {
            Preflight.check(options);
            try (DataDirectory data =
                    DataDirectory.open(requireNonNullElse(options.data, Path.of("data", command.name())))) {
                run(data, command.commandLine().getOut());
            }
            return Exit.NOTHING_TO_ACT_ON;
        } catch (CommandFailure | KafkaException e) {
            command.commandLine().getErr().println(e.getMessage());
            command.commandLine().getErr().flush();
            return Exit.UNUSABLE;
        }
    }

    private void run(DataDirectory data, PrintWriter out) throws CommandFailure, IOException, InterruptedException {
        String given = requireNonNullElse(System.getenv("BEARINGWATCH_ADMIN_TOKEN"), "")
                .strip();
        String stored = wantsNewToken() ? null : data.identity().adminTokenSha256();
        String generated = given.isEmpty() && stored == null ? DataDirectory.newToken() : "";
        String hash = given.isEmpty() && stored != null ? stored : Sha256.hex(given + generated);

        Stack stack = new Stack(options, data, hash);
        Runtime.getRuntime().addShutdownHook(new Thread(stack::stop));
        try {
            out.printf("Starting, with data and logs in %s%n", data.root());
            out.flush();
            stack.start(out);
            if (!generated.isEmpty()) {
                data.rememberAdminToken(hash);
            }
            out.printf(
                    "%nKafka: %s   Series: %s%n%s%n",
                    options.kafkaServers(),
                    options.influx == null ? "embedded store" : options.influx,
                    howToSignIn(given, generated));
            out.flush();
            whileUp(stack.cluster(), data.root(), () -> {
                out.printf("Bearingwatch is ready at %s (Ctrl-C stops it)%n", stack.address());
                out.flush();
            });
        } finally {
            stack.stop();
        }
    }

    private static String howToSignIn(String given, String generated) {
        if (!generated.isEmpty()) {
            return "Sign in with this token, which is shown only now: " + generated;
        }
        return given.isEmpty()
                ? "Sign in with the token from the first start. If it is lost, start with --new-token."
                : "Sign in with the token in BEARINGWATCH_ADMIN_TOKEN.";
    }
}
