package org.bearingwatch.reports;

import org.jsoup.nodes.Element;

/** A frame that stretches with the page. The labels are HTML, so that they stay legible on a phone. */
final class Drawing {
    /** Of the drawing's own coordinates, both ways. */
    static final int SIZE = 1_000;

    static final String GRID = "#d9dee3";
    static final String INK = "#23547d";
    static final String LIMIT = "#a8201a";

    private final Element frame;
    private final Element svg;

    Drawing(Element block, String description) {
        this.frame = Markup.add(block, "div.frame");
        this.svg = frame.appendElement("svg")
                .attr("viewBox", "0 0 " + SIZE + " " + SIZE)
                .attr("preserveAspectRatio", "none")
                .attr("role", "img")
                .attr("aria-label", description);
    }

    void valueAxis(Scale scale, Words words) {
        for (double value : scale.ticks()) {
            line(0, scale.y(value), SIZE, scale.y(value), GRID);
            label("value", "top", scale.y(value), words.number(value));
        }
    }

    Element shape(String tag) {
        return svg.appendElement(tag);
    }

    Element line(long x1, long y1, long x2, long y2, String colour) {
        return shape("polyline")
                .attr("points", x1 + "," + y1 + " " + x2 + "," + y2)
                .attr("stroke", colour);
    }

    Element label(String kind, String side, long at, String text) {
        return Markup.add(frame, "span." + kind, text).attr("style", side + ":" + (double) at * 100 / SIZE + "%");
    }
}
