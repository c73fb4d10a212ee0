package org.bearingwatch.reports;

import static java.util.Objects.requireNonNull;
import static org.bearingwatch.reports.Markup.add;

import org.jsoup.nodes.Document;
import org.jsoup.nodes.DocumentType;
import org.jsoup.nodes.Element;

/** A document with numbered sections. */
final class Sheet {
    private final Document document = Document.createShell("");
    private final Element main = add(document.body(), "main");
    private int sections;

    Sheet(String title, Words words) {
        document.outputSettings().prettyPrint(false);
        document.prependChild(new DocumentType("html", "", ""));
        requireNonNull(document.head().parent()).attr("lang", words.language().label());
        add(document.head(), "meta").attr("charset", "utf-8");
        add(document.head(), "meta").attr("name", "viewport").attr("content", "width=device-width, initial-scale=1");
        document.title(title);
    }

    Document document() {
        return document;
    }

    Element main() {
        return main;
    }

    Element section(String heading) {
        Element section = add(main, "section");
        sections++;
        add(section, "h2", sections + "\u2002" + heading);
        return section;
    }
}
