package org.bearingwatch.console.state;

import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.TopicReader;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.inspection.Inspection;
import org.bearingwatch.model.inspection.RecordedInspection;

/** Each bridge's inspections, as last corrected. */
@Singleton
public final class InspectionFeed extends GroupedFeed<RecordedInspection, RecordedInspection> {
    InspectionFeed(Cluster cluster, Changes changes) {
        super("inspections", Topics.INSPECTIONS, cluster, changes);
    }

    @Override
    Filed<RecordedInspection> file(TopicReader.Entry<RecordedInspection> entry) {
        Inspection inspection = entry.value().inspection();
        return new Filed<>(inspection.bridge(), inspection.key(), entry.value());
    }

    /** The latest visit first. */
    public List<RecordedInspection> of(String bridge) {
        return group(bridge)
                .sorted(Comparator.comparing(
                                (RecordedInspection each) -> each.inspection().key())
                        .reversed())
                .toList();
    }

    public Optional<RecordedInspection> find(String bridge, String key) {
        return group(bridge).filter(each -> each.inspection().key().equals(key)).findFirst();
    }
}
