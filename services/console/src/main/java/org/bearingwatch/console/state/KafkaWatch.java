package org.bearingwatch.console.state;

import jakarta.inject.Singleton;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.bearingwatch.console.Problem;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.runtime.LoopJob;

/** Notices that Kafka is gone. A consumer does not: it waits in silence, and the pages would look calm. */
@Singleton
public final class KafkaWatch extends LoopJob {
    private static final int TIMEOUT_MS = 5_000;

    private final Cluster cluster;
    private volatile boolean answering = true;

    KafkaWatch(Cluster cluster) {
        super("kafka watch");
        this.cluster = cluster;
    }

    public boolean isAnswering() {
        return answering;
    }

    /** For work whose own clients would take long to give up. */
    public void requireAnswering() {
        if (!answering) {
            throw new Problem(
                    503,
                    new Text(
                            "Kafka does not answer. Nothing was changed.",
                            "Kafka antwortet nicht. Nichts wurde geändert."));
        }
    }

    @Override
    protected void run() throws InterruptedException {
        try (Admin admin = Admin.create(cluster.clientSettings())) {
            setReady(true);
            while (isRunning()) {
                try {
                    admin.describeCluster(new DescribeClusterOptions().timeoutMs(TIMEOUT_MS))
                            .nodes()
                            .get();
                    answering = true;
                } catch (ExecutionException e) {
                    answering = false;
                }
                TimeUnit.SECONDS.sleep(1);
            }
        }
    }
}
