package org.bearingwatch.alerting.message;

import org.bearingwatch.model.alert.Severity;
import org.jspecify.annotations.Nullable;

/** One narrow column with inline styles, which is what mail programs keep. It loads nothing. */
public final class MailHtml {
    private static final String QUIET = "color:#55606b;";

    private final StringBuilder html = new StringBuilder();

    private MailHtml() {}

    public static String of(Message message) {
        return new MailHtml().page(message);
    }

    private String page(Message message) {
        html.append("<!doctype html><html lang=\"")
                .append(message.language().label())
                .append("\"><head><meta charset=\"utf-8\">")
                .append("<meta name=\"viewport\" content=\"width=device-width,initial-scale=1\">");
        element("title", "", message.subject());
        html.append(
                        "</head><body style=\"margin:0;background:#fff;color:#1b2630\"><div style=\"max-width:560px;margin:0 auto;")
                .append("padding:16px;font:16px/1.45 system-ui,Segoe UI,Arial,sans-serif;overflow-wrap:anywhere\">");
        boolean single = message.sections().stream()
                        .mapToInt(section -> section.entries().size())
                        .sum()
                == 1;
        message.sections().forEach(section -> section(section, single));
        if (message.note() != null) {
            element("p", "margin:16px 0", message.note());
        }
        if (!single) {
            button(message.action());
        }
        element("p", QUIET + "margin:24px 0 0;font-size:13px", "Bearingwatch");
        return html.append("</div></body></html>").toString();
    }

    private void section(Message.Section section, boolean single) {
        element("h1", "margin:8px 0 0;font-size:22px;line-height:1.25", section.name());
        html.append("<p style=\"").append(QUIET).append("margin:2px 0 14px\">");
        if (section.place() != null) {
            html.append(escape(section.place())).append(section.map() == null ? "" : " · ");
        }
        if (section.map() != null) {
            link(section.map(), "color:#14568c");
        }
        html.append("</p>");
        section.entries().forEach(entry -> entry(entry, single));
    }

    private void entry(Message.Entry entry, boolean single) {
        String colour = colour(entry.severity());
        html.append("<div style=\"margin:0 0 22px;padding-left:12px;border-left:4px solid ")
                .append(colour)
                .append("\">");
        element("p", "margin:0;font-weight:700;font-size:14px;color:" + colour, entry.status());
        element("h2", "margin:0;font-size:19px;line-height:1.3", entry.title());
        if (entry.where() != null) {
            element("p", "margin:2px 0 0;font-weight:600", entry.where());
        }
        element("p", "margin:8px 0", entry.summary());
        if (entry.advice() != null) {
            html.append("<p style=\"margin:8px 0;padding:10px 12px;background:#f1f4f6\">");
            element("strong", "", entry.advice().label());
            html.append("<br>").append(escape(entry.advice().value())).append("</p>");
        }
        if (single) {
            button(entry.link());
        }
        for (Message.Fact fact : entry.facts()) {
            html.append("<p style=\"margin:4px 0;font-size:14px\">");
            element("span", QUIET, fact.label() + ": ");
            html.append(escape(fact.value())).append("</p>");
        }
        if (!single) {
            link(entry.link(), "display:inline-block;padding:10px 0;font-weight:600;color:#14568c");
        }
        html.append("</div>");
    }

    private static String colour(@Nullable Severity severity) {
        if (severity == null) {
            return "#256b3f";
        }
        return switch (severity) {
            case CRITICAL -> "#b3261e";
            case WARNING -> "#8f5600";
            case ADVISORY -> "#14568c";
        };
    }

    private void button(Message.Link link) {
        link(
                link,
                "display:block;margin:14px 0;padding:14px;border-radius:6px;background:#1b2630;color:#fff;"
                        + "font-weight:600;text-align:center;text-decoration:none");
    }

    private void link(Message.Link link, String style) {
        html.append("<a href=\"%s\" style=\"%s\">%s</a>".formatted(escape(link.url()), style, escape(link.label())));
    }

    private void element(String name, String style, String text) {
        html.append(
                "<%s%s>%s</%s>".formatted(name, style.isEmpty() ? "" : " style=\"" + style + "\"", escape(text), name));
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
