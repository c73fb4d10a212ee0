package org.bearingwatch.console.pages;

import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import java.util.concurrent.Semaphore;

/** Live pages are drawn on half the cores at most, so that many open ones cannot starve the services beside the console. */
@Singleton
final class Easel {
    private final Semaphore cores =
            new Semaphore(Math.max(1, Runtime.getRuntime().availableProcessors() / 2), true);

    String draw(TemplateInstance page) {
        cores.acquireUninterruptibly();
        try {
            return page.render();
        } finally {
            cores.release();
        }
    }
}
