package org.bearingwatch.console.state;

import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.stream.Stream;
import org.bearingwatch.messaging.Cluster;
import org.bearingwatch.messaging.Topics;
import org.bearingwatch.model.diagnosis.BridgeDiagnosis;

/** What the monitor has learned about each bridge's bearings, by bridge id. */
@Singleton
public final class DiagnosisFeed extends LatestFeed<BridgeDiagnosis> {
    DiagnosisFeed(Cluster cluster, Changes changes) {
        super("diagnoses", Topics.DIAGNOSES, cluster, changes);
    }

    /** Empty until the monitor has reported on that bearing. */
    public Optional<Diagnosed> find(String bridge, String bearing) {
        return Stream.ofNullable(current().get(bridge))
                .flatMap(all -> all.bearings().stream().map(one -> new Diagnosed(one, all.descriptionVersion())))
                .filter(found -> found.diagnosis().bearing().equals(bearing))
                .findFirst();
    }
}
