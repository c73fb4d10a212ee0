package org.bearingwatch.formats.bridge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bearingwatch.formats.bridge.BridgeFileException.Problem;

/** The mistakes found so far, and the line of every field that was written, usable or not. */
final class Problems {
    private static final int MAX_LISTED = 1_000;

    private final Map<String, Integer> lines = new HashMap<>();
    private final Set<String> flawed = new HashSet<>();
    private final List<Problem> listed = new ArrayList<>();
    private int count;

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

    boolean wasWritten(String path) {
        return lines.containsKey(path);
    }

    /** For a field that is absent, the line of the group that lacks it. */
    int line(String path) {
        Integer line = lines.get(path);
        if (line != null) {
            return line;
        }
        return path.isEmpty() ? 1 : line(parent(path));
    }

    /** A value that is missing or wrong, which leaves everything around it incomplete. */
    void add(String path, String message) {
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
    boolean isSound(String path) {
        return !flawed.contains(path);
    }

    boolean isFull() {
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
}
