package org.bearingwatch.alerting.message;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.alert.Severity;
import org.jspecify.annotations.Nullable;

/** An Adaptive Card for a Teams workflow's webhook. Text goes into text runs, which take no Markdown. */
public final class TeamsCard {
    /** Teams takes 28 KB. */
    private static final int MOST_BYTES = 27_000;

    private static final int MOST_ENTRIES = 10;

    private TeamsCard() {}

    public static JsonNode of(Message whole) {
        int entries = MOST_ENTRIES;
        JsonNode card = card(whole.shortenedTo(entries));
        while (entries > 1 && card.toString().getBytes(UTF_8).length > MOST_BYTES) {
            entries--;
            card = card(whole.shortenedTo(entries));
        }
        return card;
    }

    private static JsonNode card(Message message) {
        ObjectNode root =
                Json.mapper().createObjectNode().put("type", "message").put("summary", message.subject());
        ObjectNode card = root.putArray("attachments")
                .addObject()
                .put("contentType", "application/vnd.microsoft.card.adaptive")
                .putObject("content")
                .put("$schema", "http://adaptivecards.io/schemas/adaptive-card.json")
                .put("type", "AdaptiveCard")
                .put("version", "1.4");
        ArrayNode body = card.putArray("body");
        for (Message.Section section : message.sections()) {
            run(body, section.name()).put("size", "Large").put("weight", "Bolder");
            if (section.place() != null) {
                run(body, section.place()).put("isSubtle", true);
            }
            if (section.map() != null) {
                open(body.addObject().put("type", "ActionSet").putArray("actions"), section.map());
            }
            section.entries().forEach(entry -> entry(body, entry));
        }
        if (message.note() != null) {
            run(body, message.note());
        }
        open(card.putArray("actions"), message.action());
        return root;
    }

    private static void entry(ArrayNode body, Message.Entry entry) {
        run(body, entry.status() + ": " + entry.title()).put("weight", "Bolder").put("color", colour(entry.severity()));
        if (entry.where() != null) {
            run(body, entry.where()).put("weight", "Bolder");
        }
        run(body, entry.summary());
        if (entry.advice() != null) {
            run(body, PlainText.line(entry.advice()));
        }
        entry.facts().forEach(fact -> run(body, PlainText.line(fact)).put("size", "Small"));
    }

    private static String colour(@Nullable Severity severity) {
        if (severity == null) {
            return "Good";
        }
        return switch (severity) {
            case CRITICAL -> "Attention";
            case WARNING -> "Warning";
            case ADVISORY -> "Accent";
        };
    }

    private static ObjectNode run(ArrayNode body, String text) {
        return body.addObject()
                .put("type", "RichTextBlock")
                .putArray("inlines")
                .addObject()
                .put("type", "TextRun")
                .put("text", text);
    }

    private static void open(ArrayNode actions, Message.Link link) {
        actions.addObject()
                .put("type", "Action.OpenUrl")
                .put("title", link.label())
                .put("url", link.url());
    }
}
