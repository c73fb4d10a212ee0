package org.bearingwatch.alerting.message;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.bearingwatch.model.Json;

/** A message for Slack's incoming webhooks. Users' words go into plain-text objects, where they mention and link nothing. */
public final class SlackBlocks {
    /** Slack takes 50 blocks, and an entry with its bridge needs up to five. */
    private static final int MOST_ENTRIES = 9;

    private static final int LONGEST_HEADER = 150;
    private static final int LONGEST_TEXT = 3_000;

    private SlackBlocks() {}

    public static JsonNode of(Message whole) {
        Message message = whole.shortenedTo(MOST_ENTRIES);
        ObjectNode root = Json.mapper()
                .createObjectNode()
                .put("text", escape(message.subject()))
                .put("mrkdwn", false);
        ArrayNode blocks = root.putArray("blocks");
        for (Message.Section section : message.sections()) {
            plain(blocks, "header", section.name(), LONGEST_HEADER);
            if (section.place() != null && !section.place().isBlank()) {
                plain(blocks, "section", section.place(), LONGEST_TEXT);
            }
            for (Message.Entry entry : section.entries()) {
                marked(blocks, "*" + escape(entry.status() + ": " + entry.title()) + "*");
                plain(
                        blocks,
                        "section",
                        PlainText.lines(
                                entry.where(),
                                entry.summary(),
                                entry.advice() == null ? null : PlainText.line(entry.advice()),
                                PlainText.facts(entry)),
                        LONGEST_TEXT);
                marked(blocks, link(entry.link()) + (section.map() == null ? "" : " · " + link(section.map())));
            }
        }
        if (message.note() != null) {
            marked(blocks, escape(message.note()) + " " + link(message.action()));
        }
        return root;
    }

    private static void plain(ArrayNode blocks, String type, String text, int longest) {
        String fitting = text.codePointCount(0, text.length()) <= longest
                ? text
                : text.substring(0, text.offsetByCodePoints(0, longest - 1)) + "…";
        blocks.addObject()
                .put("type", type)
                .putObject("text")
                .put("type", "plain_text")
                .put("text", fitting)
                .put("emoji", false);
    }

    private static void marked(ArrayNode blocks, String text) {
        blocks.addObject()
                .put("type", "section")
                .putObject("text")
                .put("type", "mrkdwn")
                .put("text", text)
                .put("verbatim", true);
    }

    private static String link(Message.Link link) {
        return "<" + escape(link.url()) + "|" + link.label() + ">";
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
