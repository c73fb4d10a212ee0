package org.bearingwatch.console.pages;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.bearingwatch.console.Links;
import org.bearingwatch.console.state.BridgeState;
import org.bearingwatch.model.bridge.Axis;
import org.bearingwatch.model.bridge.Bearing;
import org.bearingwatch.model.bridge.BearingType;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.wording.Directions;
import org.bearingwatch.model.wording.Quantities;
import org.jspecify.annotations.Nullable;

/**
 * The side view of a bridge. Positions are percentages of the drawing's width, so that it stretches while symbols and
 * text keep their size.
 *
 * @param leastWidth in pixels; a narrower screen scrolls
 * @param fixedPoint present if no axis stands on it
 */
public record Elevation(
        int leastWidth,
        double start,
        double end,
        List<Support> supports,
        List<Span> spans,
        @Nullable Double fixedPoint,
        List<Legend> legend,
        Text note) {
    private static final int PIXELS_PER_AXIS = 68;
    private static final int LEAST_GAP_PIXELS = 62;
    private static final int MARGIN_PIXELS = 34;
    private static final int LABEL_CHARS = 7;

    /** @param symbol the type of its bearings, a fixed one first; null if only joints or nothing is described */
    public record Support(
            String id,
            String url,
            String label,
            double x,
            @Nullable String symbol,
            boolean joint,
            Badge badge) {}

    public record Span(double middle, Text length) {}

    public record Legend(String symbol, Text name) {}

    static Elevation of(BridgeState state) {
        AxisLayout layout = AxisLayout.of(state.bridge());
        List<Double> stations = layout.stations();
        int width = Math.max(320, stations.size() * PIXELS_PER_AXIS);
        double margin = 100.0 * MARGIN_PIXELS / width;
        AxisLayout.Placement placement =
                AxisLayout.place(stations, (double) LEAST_GAP_PIXELS / (width - 2 * MARGIN_PIXELS));
        List<Double> xs = new ArrayList<>();
        placement.fractions().forEach(fraction -> xs.add(Gauge.round(margin + fraction * (100 - 2 * margin))));
        Double fixedPoint =
                stations.size() > layout.axes().size() ? xs.remove(stations.indexOf(layout.fixedPointM())) : null;

        List<Support> supports = new ArrayList<>();
        List<Span> spans = new ArrayList<>();
        for (int i = 0; i < xs.size(); i++) {
            Axis axis = layout.axes().get(i);
            supports.add(support(state, axis.id(), xs.get(i)));
            if (i > 0 && layout.basis() == AxisLayout.Basis.STATIONS) {
                double lengthM = axis.stationM() - layout.axes().get(i - 1).stationM();
                spans.add(new Span(Gauge.round((xs.get(i - 1) + xs.get(i)) / 2), Quantities.size(lengthM, "m")));
            }
        }
        List<Legend> legend = state.bridge().bearings().stream()
                .map(Bearing::type)
                .distinct()
                .sorted()
                .map(type -> new Legend(type.label(), Directions.type(type)))
                .toList();
        return new Elevation(
                width,
                Gauge.round(margin),
                Gauge.round(100 - margin),
                supports,
                spans,
                fixedPoint,
                legend,
                note(layout.basis(), placement.toScale()));
    }

    private static Support support(BridgeState state, String axis, double x) {
        List<Bearing> bearings = state.bridge().bearings().stream()
                .filter(bearing -> bearing.axis().equals(axis))
                .toList();
        List<BearingType> types = bearings.stream().map(Bearing::type).toList();
        String symbol = types.stream()
                .filter(type -> type != BearingType.JOINT)
                .min(Comparator.comparing(type -> type != BearingType.FIXED))
                .map(BearingType::label)
                .orElse(null);
        String label = axis.codePointCount(0, axis.length()) > LABEL_CHARS
                ? "…" + axis.substring(axis.offsetByCodePoints(axis.length(), 1 - LABEL_CHARS))
                : axis;
        String url = bearings.size() == 1
                ? Links.bearingPage(state.bridge().id(), bearings.get(0).id())
                : "#axis-" + axis;
        return new Support(
                axis,
                url,
                label,
                x,
                symbol,
                types.contains(BearingType.JOINT),
                Badge.ofPart(state.standingOf(bearings)));
    }

    private static Text note(AxisLayout.Basis basis, boolean toScale) {
        return switch (basis) {
            case STATIONS ->
                toScale
                        ? new Text(
                                "Spans to scale, from the axes’ stations.",
                                "Stützweiten maßstäblich, aus der Stationierung der Achsen.")
                        : new Text(
                                "Not to scale: short spans are drawn longer.",
                                "Nicht maßstäblich: Kurze Felder sind länger gezeichnet.");
            case EXPANSION_LENGTHS ->
                new Text(
                        "Schematic: axes placed from their expansion lengths.",
                        "Schematisch: Achsen nach ihren Dehnlängen angeordnet.");
            case FILE_ORDER ->
                new Text(
                        "Schematic: axes in the order of the bridge file.",
                        "Schematisch: Achsen in der Reihenfolge der Brückendatei.");
        };
    }

    public double length() {
        return Gauge.round(end - start);
    }
}
