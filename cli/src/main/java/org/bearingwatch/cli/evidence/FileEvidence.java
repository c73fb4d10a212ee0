package org.bearingwatch.cli.evidence;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.bearingwatch.assessment.Evidence;
import org.bearingwatch.cli.MonitorRun;
import org.bearingwatch.formats.table.DataFiles;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.history.Envelope;
import org.bearingwatch.model.history.Summary;
import org.bearingwatch.model.inspection.Inspection;
import org.bearingwatch.model.reading.Reading;
import org.bearingwatch.model.reading.Sample;

/** Goes over the data twice, because a mark can reach back over readings that looked sound when they came. */
public final class FileEvidence {
    private final Bridge bridge;
    private final List<Inspection> inspections;
    private final Map<String, SoundReadings> sensors = new LinkedHashMap<>();

    public FileEvidence(Bridge bridge, List<Inspection> inspections) {
        this.bridge = bridge;
        this.inspections = inspections;
        bridge.sensors()
                .forEach(sensor -> sensors.put(sensor.id(), new SoundReadings(sensor, inspections, bridge.zone())));
    }

    public static Evidence of(Bridge bridge, DataFiles data, List<Inspection> inspections) {
        FileEvidence evidence = new FileEvidence(bridge, inspections);
        return evidence.secondPass(data, evidence.firstPass(data, reading -> {}));
    }

    public MonitorRun firstPass(DataFiles data, Consumer<Reading> readings) {
        return MonitorRun.over(
                bridge,
                data,
                readings.andThen(reading -> sensor(reading.sensor()).expect(reading.time())),
                mark -> sensor(mark.sensor()).mark(mark));
    }

    public Evidence secondPass(DataFiles data, MonitorRun run) {
        data.rewind();
        data.forEachRemaining(reading -> sensor(reading.sensor()).add(new Sample(reading.time(), reading.value())));
        return new Evidence(
                sensors.values().stream()
                        .flatMap(sensor -> sensor.finish().stream())
                        .toList(),
                run.monitor().diagnosis().bearings(),
                run.findings(),
                inspections);
    }

    /** Before the second pass: also sums up what {@link #all} and {@link #days} give. */
    public void keepDetail() {
        sensors.values().forEach(SoundReadings::keepDetail);
    }

    /** Suspect or not. */
    public Optional<Summary> all(String sensor) {
        return sensor(sensor).all();
    }

    /** The sound readings of each day. */
    public List<Envelope.Bucket> days(String sensor) {
        return sensor(sensor).days();
    }

    private SoundReadings sensor(String id) {
        return requireNonNull(sensors.get(id));
    }
}
