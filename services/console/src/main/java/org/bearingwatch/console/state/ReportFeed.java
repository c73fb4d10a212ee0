package org.bearingwatch.console.state;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.bearingwatch.console.Problem;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.TopicReader;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.report.Report;
import org.bearingwatch.model.report.Text;

/** Knows every report, and leaves their bodies in Kafka. */
@Singleton
public final class ReportFeed extends GroupedFeed<Report, ReportSummary> {
    private static final Duration AFTER_ITS_JOB = Duration.ofSeconds(10);

    private final Cluster cluster;
    private final JobFeed jobs;
    private final KafkaWatch kafka;

    ReportFeed(Cluster cluster, Changes changes, JobFeed jobs, KafkaWatch kafka) {
        super("reports", Topics.REPORTS, cluster, changes);
        this.cluster = cluster;
        this.jobs = jobs;
        this.kafka = kafka;
    }

    @Override
    Filed<ReportSummary> file(TopicReader.Entry<Report> entry) {
        return new Filed<>(entry.value().bridge(), entry.value().id(), ReportSummary.of(entry));
    }

    public Optional<ReportSummary> latest(String bridge) {
        return group(bridge).max(Comparator.comparingLong(ReportSummary::offset));
    }

    public List<ReportSummary> of(String bridge) {
        return group(bridge).toList();
    }

    /** @throws Problem if there is no such report */
    public ReportSummary summary(String id) throws InterruptedException {
        // A job and its report are written together, but read apart.
        if (withKey(id).isEmpty()
                && jobs.names(id)
                && !waitFor(known -> withKey(id).isPresent(), AFTER_ITS_JOB)) {
            throw new Problem(
                    503,
                    Text.of(
                            "The console has not read report %s from Kafka yet.",
                            "Die Konsole hat Bericht %s noch nicht aus Kafka gelesen.", id));
        }
        return withKey(id)
                .orElseThrow(
                        () -> Problem.notFound(Text.of("There is no report %s.", "Es gibt keinen Bericht %s.", id)));
    }

    /** @throws Problem if there is no such report */
    public Report fetch(String id) throws InterruptedException {
        ReportSummary summary = summary(id);
        kafka.requireAnswering();
        return TopicReader.fetch(cluster, Topics.REPORTS, summary.partition(), summary.offset());
    }
}
