package org.bearingwatch.alerting.message;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A message for readers without HTML. */
public final class PlainText {
    private PlainText() {}

    public static String of(Message message) {
        List<String> paragraphs = new ArrayList<>();
        for (Message.Section section : message.sections()) {
            paragraphs.add(lines(section.name(), section.place(), section.map() == null ? null : line(section.map())));
            for (Message.Entry entry : section.entries()) {
                paragraphs.add(lines(entry.status() + ": " + entry.title(), entry.where(), entry.summary()));
                paragraphs.add(facts(entry));
                paragraphs.add(lines(entry.advice() == null ? null : line(entry.advice()), line(entry.link())));
            }
        }
        if (message.note() != null) {
            paragraphs.add(message.note());
        }
        if (!paragraphs.get(paragraphs.size() - 1).endsWith(message.action().url())) {
            paragraphs.add(line(message.action()));
        }
        return String.join("\n\n", paragraphs) + "\n";
    }

    static String facts(Message.Entry entry) {
        return entry.facts().stream().map(PlainText::line).collect(Collectors.joining("\n"));
    }

    static String lines(@Nullable String... parts) {
        return Stream.of(parts).filter(Objects::nonNull).collect(Collectors.joining("\n"));
    }

    static String line(Message.Fact fact) {
        return fact.label() + ": " + fact.value();
    }

    private static String line(Message.Link link) {
        return link.label() + ": " + link.url();
    }
}
