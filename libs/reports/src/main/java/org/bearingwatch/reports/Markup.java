package org.bearingwatch.reports;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Building blocks. Text only ever enters a document as text nodes, so nothing has to be escaped by hand. */
final class Markup {
    private Markup() {}

    /** @param tag such as {@code td}, or with classes, {@code td.number.detail} */
    static Element add(Element parent, String tag) {
        List<String> parts = List.of(tag.split("\\.", -1));
        Element element = parent.appendElement(parts.get(0));
        parts.stream().skip(1).forEach(element::addClass);
        return element;
    }

    static Element add(Element parent, String tag, String text) {
        return add(parent, tag).text(text);
    }

    /** The body of a table of labels and values. */
    static Element facts(Element parent) {
        return add(add(parent, "table.facts"), "tbody");
    }

    /** Adds nothing if there is no value. */
    static void fact(Element facts, String label, List<String> lines) {
        if (lines.stream().anyMatch(line -> !line.isBlank())) {
            Element row = add(facts, "tr");
            add(row, "th", label).attr("scope", "row");
            Element cell = add(row, "td");
            lines.forEach(line -> add(cell, "p.written", line));
        }
    }

    static void fact(Element facts, String label, @Nullable String value) {
        fact(facts, label, List.of(requireNonNullElse(value, "")));
    }

    /** The first column names the row, and the others hold figures. It scrolls sideways on a phone. */
    static void figures(Element parent, List<String> headings, List<List<String>> rows) {
        Element table = add(add(parent, "div.wide").attr("tabindex", "0"), "table");
        cells(add(table, "thead"), "th", headings);
        Element body = add(table, "tbody");
        rows.forEach(row -> cells(body, "td", row));
    }

    private static void cells(Element group, String tag, List<String> texts) {
        Element row = add(group, "tr");
        texts.forEach(text -> add(row, row.childNodeSize() == 0 ? tag : tag + ".number", text));
    }
}
