package org.bearingwatch.cli.reassess;

import static java.util.Objects.requireNonNull;

import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.bearingwatch.assessment.Evidence;
import org.bearingwatch.cli.MonitorRun;
import org.bearingwatch.formats.table.DataFiles;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.inspection.Inspection;
import org.bearingwatch.model.reading.Sample;

/** Goes over the data twice, because a mark can reach back over readings that looked sound when they came. */
final class FileEvidence {
    private FileEvidence() {}

    static Evidence of(Bridge bridge, DataFiles data, List<Inspection> inspections) {
        Map<String, SoundReadings> sensors = new LinkedHashMap<>();
        ZoneId zone = bridge.zone();
        bridge.sensors().forEach(sensor -> sensors.put(sensor.id(), new SoundReadings(sensor, inspections, zone)));
        Function<String, SoundReadings> of = id -> requireNonNull(sensors.get(id));

        MonitorRun run = MonitorRun.over(
                bridge,
                data,
                reading -> of.apply(reading.sensor()).expect(reading.time()),
                mark -> of.apply(mark.sensor()).mark(mark));
        data.rewind();
        data.forEachRemaining(reading -> of.apply(reading.sensor()).add(new Sample(reading.time(), reading.value())));
        return new Evidence(
                sensors.values().stream()
                        .flatMap(sensor -> sensor.finish().stream())
                        .toList(),
                run.monitor().diagnosis().bearings(),
                run.findings(),
                inspections);
    }
}
