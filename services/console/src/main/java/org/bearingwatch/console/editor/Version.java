package org.bearingwatch.console.editor;

import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bearingwatch.console.state.Registered;
import org.bearingwatch.model.bridge.Description;
import org.jspecify.annotations.Nullable;

/** @param changes against the version before; none in the first */
public record Version(
        int version, Instant registeredAt, @Nullable String registeredBy, List<Change> changes) {
    /** Newest first. Differences are worked out only for those that are taken from the stream. */
    static Stream<Version> below(int limit, List<Registered> newestFirst) {
        return IntStream.range(0, newestFirst.size())
                .filter(index -> newestFirst.get(index).description().version() < limit)
                .mapToObj(index -> {
                    Description description = newestFirst.get(index).description();
                    List<Change> changes = index + 1 == newestFirst.size()
                            ? List.of()
                            : Change.between(newestFirst.get(index + 1).bridge(), description.bridge());
                    return new Version(
                            description.version(), description.registeredAt(), description.registeredBy(), changes);
                });
    }
}
