package org.bearingwatch.model.report;

import java.util.List;
import org.bearingwatch.model.history.Envelope;

/** A sensor's sound readings over the data window, with every peak kept, and the limits that apply to it. */
public record Plot(String sensor, Text title, String unit, Envelope series, List<Line> lines) {
    public record Line(Text label, double value) {}
}
