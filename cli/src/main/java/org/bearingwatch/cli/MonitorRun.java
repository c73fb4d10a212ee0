package org.bearingwatch.cli;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.bearingwatch.detection.BridgeMonitor;
import org.bearingwatch.formats.table.DataFiles;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Description;
import org.bearingwatch.model.reading.Mark;
import org.bearingwatch.model.reading.Reading;

/** What the monitor makes of data files. */
public record MonitorRun(BridgeMonitor monitor, List<Finding> findings) {
    private static final int READINGS_BETWEEN_DRAINS = 10_000;

    /** The findings are in their last form, oldest first. */
    public static MonitorRun over(Bridge bridge, DataFiles data, Consumer<Reading> readings, Consumer<Mark> marks) {
        BridgeMonitor monitor = new BridgeMonitor(Description.unregistered(bridge));
        Map<String, Finding> findings = new HashMap<>();
        Runnable drain = () -> {
            monitor.drainFindings().forEach(finding -> findings.put(finding.id(), finding));
            monitor.drainMarks().forEach(marks);
        };
        for (long count = 1; data.hasNext(); count++) {
            Reading reading = data.next();
            readings.accept(reading);
            monitor.accept(reading.sensor(), reading.time().toEpochMilli(), reading.value());
            if (count % READINGS_BETWEEN_DRAINS == 0) {
                drain.run();
            }
        }
        monitor.endOfData();
        drain.run();
        return new MonitorRun(
                monitor,
                findings.values().stream()
                        .sorted(Comparator.comparing(Finding::raisedAt).thenComparing(Finding::id))
                        .toList());
    }
}
