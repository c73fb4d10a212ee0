package org.bearingwatch.cli.backup;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeSet;

/**
 * Restored records get the offsets 0, 1, 2…, without the gaps that transactions and compaction left. This finds where
 * the offsets that something refers to end up, in one partition.
 */
final class Renumbering {
    private final TreeSet<Long> ahead = new TreeSet<>();
    private final Map<Long, Long> passed = new HashMap<>();
    private long count;

    /** Before the first record. */
    void follow(long offset) {
        ahead.add(offset);
    }

    void saved(long offset) {
        while (!ahead.isEmpty() && ahead.first() <= offset) {
            passed.put(ahead.pollFirst(), count);
        }
        count++;
    }

    long count() {
        return count;
    }

    /** How many saved records stood before a followed offset. */
    long before(long offset) {
        return passed.getOrDefault(offset, count);
    }
}
