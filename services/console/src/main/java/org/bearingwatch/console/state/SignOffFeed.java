package org.bearingwatch.console.state;

import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.TopicReader;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.report.SignOff;

/** Every sign-off, by report. None replaces another. */
@Singleton
public final class SignOffFeed extends GroupedFeed<SignOff, SignOff> {
    SignOffFeed(Cluster cluster, Changes changes) {
        super("sign-offs", Topics.SIGN_OFFS, cluster, changes);
    }

    @Override
    Filed<SignOff> file(TopicReader.Entry<SignOff> entry) {
        return new Filed<>(entry.value().report(), Long.toString(entry.offset()), entry.value());
    }

    /** Oldest first. */
    public List<SignOff> of(String report) {
        return group(report)
                .sorted(Comparator.comparing(SignOff::at).thenComparing(SignOff::engineer))
                .toList();
    }
}
