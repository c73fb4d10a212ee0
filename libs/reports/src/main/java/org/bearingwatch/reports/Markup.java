package org.bearingwatch.reports;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Building blocks. Text only ever enters a document as text nodes, so nothing has to be escaped by hand. */
final class Markup {
    private static final Pattern INDEXED =
            Pattern.compile("(?<![\\p{L}\\p{N}_/.-])(Δ?\\p{L})_([\\p{L}\\d]++(?:,\\p{L}++)*+)(?![_-])");

    private Markup() {}

    /** Sets the indices in an element's text as subscripts, as in {@code N_R,HZ}. */
    static void symbols(Element element) {
        String text = element.wholeText();
        element.empty();
        Matcher symbol = INDEXED.matcher(text);
        int done = 0;
        while (symbol.find()) {
            element.appendText(text.substring(done, symbol.end(1)));
            add(element, "sub", symbol.group(2));
            done = symbol.end();
        }
        element.appendText(text.substring(done));
    }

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
