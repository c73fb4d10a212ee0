package org.bearingwatch.loadtests.system;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** How many of something there should be, and how many went missing or came twice. */
record Tally(long expected, long lost, long duplicated) {
    /** @param found one entry for each time that one was seen */
    static <T> Tally of(Set<T> expected, List<T> found) {
        Set<T> seen = new HashSet<>(found);
        long present = expected.stream().filter(seen::contains).count();
        return new Tally(expected.size(), expected.size() - present, found.size() - present);
    }
}
