package org.bearingwatch.runtime;

import io.quarkus.arc.All;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.function.Predicate;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.HealthCheckResponseBuilder;
import org.eclipse.microprofile.health.Liveness;
import org.eclipse.microprofile.health.Readiness;

/** The checks behind {@code /q/health/live} and {@code /q/health/ready}. */
@Singleton
final class JobHealth {
    private static final int KAFKA_TIMEOUT_MS = 3_000;

    private final List<Job> jobs;
    private final Admin admin;

    JobHealth(@All List<Job> jobs, ServiceSettings settings) {
        this.jobs = jobs;
        this.admin = Admin.create(settings.cluster().clientSettings());
    }

    @Produces
    @Singleton
    @Liveness
    HealthCheck jobsAlive() {
        return () -> report("jobs alive", Job::isAlive);
    }

    @Produces
    @Singleton
    @Readiness
    HealthCheck jobsReady() {
        return () -> report("jobs ready", Job::isReady);
    }

    /** Kafka's clients retry in silence, so a job cannot tell that the cluster is gone. */
    @Produces
    @Singleton
    @Readiness
    HealthCheck kafkaAnswers() {
        return () -> {
            try {
                admin.describeCluster(new DescribeClusterOptions().timeoutMs(KAFKA_TIMEOUT_MS))
                        .nodes()
                        .get();
                return HealthCheckResponse.up("kafka");
            } catch (ExecutionException e) {
                return HealthCheckResponse.down("kafka");
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                return HealthCheckResponse.down("kafka");
            }
        };
    }

    private HealthCheckResponse report(String name, Predicate<Job> healthy) {
        HealthCheckResponseBuilder response =
                HealthCheckResponse.named(name).status(jobs.stream().allMatch(healthy));
        jobs.forEach(job -> response.withData(job.name(), healthy.test(job)));
        return response.build();
    }

    @PreDestroy
    void close() {
        admin.close(Duration.ZERO);
    }
}
