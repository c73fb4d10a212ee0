package org.bearingwatch.messaging;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.bearingwatch.model.bridge.Description;

/** The newest description of every bridge. Not thread-safe. */
public final class Descriptions implements AutoCloseable {
    private final TopicReader<Description> reader;
    private final Map<String, Description> newest = new HashMap<>();

    public Descriptions(Cluster cluster) {
        this.reader = new TopicReader<>(cluster, Topics.BRIDGES);
    }

    /** Takes in every description that was registered before this call. Of two with one version, the first counts. */
    public void catchUp() {
        reader.catchUp(entry -> newest.merge(
                entry.value().bridge().id(),
                entry.value(),
                (known, read) -> read.version() > known.version() ? read : known));
    }

    public Optional<Description> find(String bridge) {
        return Optional.ofNullable(newest.get(bridge));
    }

    @Override
    public void close() {
        reader.close();
    }
}
