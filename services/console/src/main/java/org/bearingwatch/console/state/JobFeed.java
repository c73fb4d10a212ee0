package org.bearingwatch.console.state;

import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.bearingwatch.console.Problem;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.TopicReader;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.job.Reassessment;
import org.bearingwatch.model.job.ReassessmentRequest;
import org.jspecify.annotations.Nullable;

/** The reassessment jobs as they stand. */
@Singleton
public final class JobFeed extends GroupedFeed<Reassessment, Reassessment> {
    public static final Comparator<Reassessment> NEWEST_FIRST = Comparator.comparing(Reassessment::queuedAt)
            .thenComparing(Reassessment::number)
            .thenComparing(Reassessment::id)
            .reversed();

    JobFeed(Cluster cluster, Changes changes) {
        super("reassessments", Topics.REASSESSMENTS, cluster, changes);
    }

    @Override
    Filed<Reassessment> file(TopicReader.Entry<Reassessment> entry) {
        return new Filed<>(entry.value().bridge(), entry.value().id(), entry.value());
    }

    /** Of one bridge, or with null of all; newest first. */
    public List<Reassessment> of(@Nullable String bridge) {
        return (bridge == null ? everyGroup() : group(bridge))
                .sorted(NEWEST_FIRST)
                .toList();
    }

    /** @throws Problem if there is no such job */
    public Reassessment get(String id) {
        return withKey(id).orElseThrow(() -> Problem.notFound("There is no reassessment " + id + "."));
    }

    public Optional<Reassessment> answering(ReassessmentRequest request) {
        return group(request.bridge())
                .filter(job -> job.requests().contains(request.id()))
                .findFirst();
    }

    boolean names(String report) {
        return everyGroup().anyMatch(job -> report.equals(job.report()));
    }
}
