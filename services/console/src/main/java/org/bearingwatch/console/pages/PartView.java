package org.bearingwatch.console.pages;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bearingwatch.console.state.SensorState;
import org.bearingwatch.console.state.Standing;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.bridge.Measures;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.wording.Quantities;
import org.bearingwatch.standards.Limit;
import org.bearingwatch.standards.limits.PartLimits;
import org.jspecify.annotations.Nullable;

/** A limit of a bearing's materials or parts, beside the sensors that are held against it. */
public record PartView(String key, Text title, Dial dial) {
    static List<PartView> of(Bearing bearing, PartLimits limits, Standing standing, ZoneId zone, Instant now) {
        List<PartView> parts = new ArrayList<>();
        Function<Measures, List<SensorView>> readings = measures -> standing.measuring(measures).stream()
                .map(sensor -> SensorView.of(sensor, zone, now))
                .toList();
        List<SensorView> shearing = Stream.of(Measures.DISPLACEMENT, Measures.TRANSVERSE_DISPLACEMENT)
                .flatMap(measures -> readings.apply(measures).stream())
                .toList();
        Double thickness = bearing.elastomerThicknessMm();
        if (thickness != null && limits.shearCapacity() != null) {
            List<Dial.Figure> figures = new ArrayList<>();
            strain(standing, thickness).ifPresent(figures::add);
            add(figures, new Text("Warning above", "Warnung über"), limits.shearWarning(), Words::end);
            add(figures, new Text("Critical above", "Kritisch über"), limits.shearCapacity(), Words::end);
            part(
                    parts,
                    "shear",
                    Text.of("Shear of %s mm of elastomer", "Schub bei %s mm Elastomerdicke", thickness),
                    shearing,
                    figures);
        }
        List<Dial.Figure> rotation = new ArrayList<>();
        add(rotation, new Text("Reserve begins", "Reserve ab"), limits.rotationWarning(), Words::range);
        add(rotation, new Text("Capacity", "Kapazität"), limits.rotationCapacity(), Words::range);
        part(parts, "rotation", new Text("Rotation", "Verdrehung"), readings.apply(Measures.ROTATION), rotation);

        List<Dial.Figure> gap = new ArrayList<>();
        add(gap, new Text("Advisory below", "Hinweis unter"), limits.gapAdvisory(), Words::end);
        add(gap, new Text("Warning below", "Warnung unter"), limits.gapWarning(), Words::end);
        add(gap, new Text("Critical below", "Kritisch unter"), limits.gapCritical(), Words::end);
        part(parts, "gap", new Text("Sliding gap", "Gleitspalt"), readings.apply(Measures.SLIDING_GAP), gap);

        for (SensorState sensor : standing.measuring(Measures.BEARING_TEMPERATURE)) {
            parts.add(new PartView(
                    "temperature-" + sensor.sensor().id(),
                    new Text("Material temperature", "Werkstofftemperatur"),
                    Dial.material(sensor, limits.materialTemperature(), zone, now)));
        }
        return parts;
    }

    /** From the largest reliable value in each direction. */
    private static Optional<Dial.Figure> strain(Standing standing, double thicknessMm) {
        double[] largest = Stream.of(Measures.DISPLACEMENT, Measures.TRANSVERSE_DISPLACEMENT)
                .flatMapToDouble(measures -> standing.measuring(measures).stream()
                        .filter(SensorState::isReliable)
                        .mapToDouble(sensor ->
                                Math.abs(requireNonNull(sensor.latest()).value()))
                        .max()
                        .stream())
                .toArray();
        return Arrays.stream(largest).reduce(Math::hypot).stream()
                .mapToObj(mm -> new Dial.Figure(
                        "none",
                        largest.length == 2
                                ? new Text("Strain, both ways", "Verzerrung, beide Richtungen")
                                : new Text("Strain, one way", "Verzerrung, eine Richtung"),
                        Quantities.size(mm / thicknessMm, "mm/mm")))
                .findFirst();
    }

    private static void add(List<Dial.Figure> figures, Text name, @Nullable Limit limit, Function<Limit, Text> text) {
        if (limit != null) {
            figures.add(new Dial.Figure("none", name, text.apply(limit)));
        }
    }

    private static void part(
            List<PartView> parts, String key, Text title, List<SensorView> readings, List<Dial.Figure> figures) {
        if (!readings.isEmpty()) {
            parts.add(new PartView(
                    key,
                    title,
                    new Dial(key, null, readings, null, figures.isEmpty() ? Dial.UNCHECKED : figures, null)));
        }
    }
}
