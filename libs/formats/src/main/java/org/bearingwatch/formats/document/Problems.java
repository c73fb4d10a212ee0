package org.bearingwatch.formats.document;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bearingwatch.formats.document.DocumentException.Problem;

/** The mistakes found so far, and the line of every field that was written, usable or not. */
public final class Problems {
    private static final int MAX_LISTED = 1_000;

    private final Map<String, Integer> lines = new HashMap<>();
    private final Set<String> flawed = new HashSet<>();
    private final List<Problem> listed = new ArrayList<>();
    private int count;

    Problems() {}

    static String path(String parent, String field) {
        return parent.isEmpty() ? field : parent + "." + field;
    }

    static String path(String list, int index) {
        return list + "[" + index + "]";
    }

    private static String parent(String path) {
        return path.substring(0, Math.max(0, Math.max(path.lastIndexOf('.'), path.lastIndexOf('['))));
    }

    void written(String path, int line) {
        lines.put(path, line);
    }

    public boolean wasWritten(String path) {
        return lines.containsKey(path);
    }

    /** For a field that is absent, the line of the group that lacks it. */
    public int line(String path) {
        Integer line = lines.get(path);
        if (line != null) {
            return line;
        }
        return path.isEmpty() ? 1 : line(parent(path));
    }

    /** A value that is missing or wrong, which leaves everything around it incomplete. */
    public void add(String path, String message) {
        for (String part = path; !part.isEmpty(); part = parent(part)) {
            flawed.add(part);
        }
        addStray(line(path), path, message);
    }

    /** Something that should not be there, and takes nothing from what is. */
    void addStray(int line, String path, String message) {
        if (++count <= MAX_LISTED) {
            listed.add(new Problem(line, path, message));
        }
    }

    /** Whether the field and all that it holds can be relied on. */
    public boolean isSound(String path) {
        return !flawed.contains(path);
    }

    private boolean isFull() {
        return count >= MAX_LISTED;
    }

    List<Problem> byLine() {
        List<Problem> sorted = new ArrayList<>(listed);
        sorted.sort(Comparator.comparingInt(Problem::line));
        if (count > MAX_LISTED) {
            sorted.add(new Problem(0, "", "and " + (count - MAX_LISTED) + " more mistakes"));
        }
        return sorted;
    }

    public void require(Entry entry, String field, String why) {
        if (!wasWritten(entry.path(field))) {
            add(entry.path(field), "is required " + why);
        }
    }

    /** Reports each entry whose {@code field} repeats an earlier one's. */
    public void requireDistinct(List<Entry> entries, String field) {
        Map<String, Entry> first = new HashMap<>();
        for (Entry entry : entries) {
            String value = entry.text(field);
            Entry earlier = first.putIfAbsent(value, entry);
            if (earlier != null && !value.isEmpty()) {
                add(entry.path(field), value + " is already used on line " + line(earlier.path(field)));
            }
        }
    }

    /** The closest of {@code choices} as a question to append, or nothing. */
    public String hint(String written, Collection<String> choices) {
        return isFull() ? "" : Spelling.hint(written, choices);
    }
}
