package org.bearingwatch.history.store;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.bearingwatch.model.history.StoredReading;
import org.bearingwatch.model.reading.Mark;
import org.bearingwatch.model.reading.SensorFault;

/** Lays marks over readings when they are read, so that neither their order of arrival nor a repeat matters. */
final class Suspects {
    private Suspects() {}

    /** Both lists are oldest first. Where faults overlap, stuck wins: it says more. */
    static List<StoredReading> marked(List<StoredReading> readings, List<Mark> marks) {
        List<StoredReading> marked = new ArrayList<>(readings.size());
        Map<SensorFault, Instant> ends = new EnumMap<>(SensorFault.class);
        int next = 0;
        for (StoredReading reading : readings) {
            Instant time = reading.time();
            while (next < marks.size() && !marks.get(next).from().isAfter(time)) {
                Mark mark = marks.get(next++);
                ends.merge(mark.fault(), requireNonNullElse(mark.until(), Instant.MAX), (a, b) -> a.isAfter(b) ? a : b);
            }
            ends.values().removeIf(time::isAfter);
            SensorFault fault = ends.containsKey(SensorFault.STUCK)
                    ? SensorFault.STUCK
                    : ends.keySet().stream().findFirst().orElse(null);
            marked.add(new StoredReading(
                    time, reading.value(), reading.raw(), reading.descriptionVersion(), fault, reading.standsFor()));
        }
        return marked;
    }
}
