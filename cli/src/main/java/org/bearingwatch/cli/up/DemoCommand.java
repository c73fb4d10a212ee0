package org.bearingwatch.cli.up;

import java.io.IOException;
import java.nio.file.Path;
import org.bearingwatch.cli.demo.DemoFeed;
import org.bearingwatch.messaging.Cluster;
import picocli.CommandLine.Command;

@Command(name = "demo", description = "Run everything, with a simulated fleet whose faults unfold while you watch.")
public final class DemoCommand extends StackCommand {
    /** Nobody should have to keep a demo's token. */
    @Override
    boolean wantsNewToken() {
        return true;
    }

    @Override
    void whileUp(Cluster cluster, Path data, Runnable announce) throws IOException, InterruptedException {
        DemoFeed.run(cluster, data.resolve("demo.json"), announce);
    }
}
