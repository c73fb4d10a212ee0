package org.bearingwatch.console.editor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bearingwatch.console.pages.LimitGroup;
import org.bearingwatch.model.report.Text;

/** A limit that a draft would add, move or drop. */
public record LimitChange(Text name, Text before, Text after) {
    private static final Text NONE = Text.same("–");

    static List<LimitChange> between(List<LimitGroup> before, List<LimitGroup> after) {
        Map<Text, Text> old = ranges(before);
        Map<Text, Text> next = ranges(after);
        return Stream.concat(next.keySet().stream(), old.keySet().stream())
                .distinct()
                .map(name -> new LimitChange(name, old.getOrDefault(name, NONE), next.getOrDefault(name, NONE)))
                .filter(change -> !change.before().equals(change.after()))
                .toList();
    }

    private static Map<Text, Text> ranges(List<LimitGroup> groups) {
        Map<Text, Text> ranges = new LinkedHashMap<>();
        groups.forEach(group -> group.lines()
                .forEach(line -> ranges.put(Text.of("%s · %s", "%s · %s", group.title(), line.name()), line.range())));
        return ranges;
    }
}
