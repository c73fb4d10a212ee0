package org.bearingwatch.runtime;

import io.quarkus.arc.All;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Starts and stops a service's jobs. */
@Singleton
final class Lifecycle {
    private static final Logger LOG = LoggerFactory.getLogger(Lifecycle.class);

    private final List<Job> jobs;
    private final ServiceSettings settings;
    private final TopicWatch topics;
    private final boolean supervised;

    Lifecycle(
            @All List<Job> jobs,
            ServiceSettings settings,
            TopicWatch topics,
            @ConfigProperty(name = "bearingwatch.supervised") boolean supervised) {
        this.jobs = jobs;
        this.settings = settings;
        this.topics = topics;
        this.supervised = supervised;
    }

    void start(@Observes StartupEvent event) {
        if (supervised) {
            Thread watcher = new Thread(Lifecycle::exitWithParent, "parent-watcher");
            watcher.setDaemon(true);
            watcher.start();
        }
        settings.cluster().createTopics();
        jobs.forEach(Job::start);
        topics.start();
    }

    void stop(@Observes ShutdownEvent event) {
        topics.stop();
        jobs.forEach(Job::stop);
    }

    /** The parent holds the other end of standard input, which closes even when the parent is killed. */
    private static void exitWithParent() {
        try {
            System.in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            LOG.warn("Lost the parent process", e);
        }
        Quarkus.asyncExit();
    }
}
