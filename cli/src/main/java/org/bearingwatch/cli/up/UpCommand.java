package org.bearingwatch.cli.up;

import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import org.bearingwatch.messaging.Cluster;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "up", description = "Run Kafka and all services in the foreground.")
public final class UpCommand extends StackCommand {
    @Option(names = "--new-token", description = "Replace the generated administrator's token.")
    private boolean newToken;

    @Override
    boolean wantsNewToken() {
        return newToken;
    }

    @Override
    void whileUp(Cluster cluster, Path data, Runnable announce) throws InterruptedException {
        announce.run();
        new CountDownLatch(1).await();
    }
}
