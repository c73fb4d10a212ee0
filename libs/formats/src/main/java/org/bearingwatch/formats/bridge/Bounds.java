package org.bearingwatch.formats.bridge;

import org.bearingwatch.formats.document.Entry;
import org.bearingwatch.formats.document.Problems;
import org.bearingwatch.model.Numbers;

/** Holds a field against a limit that follows from other fields. An absent one on either side passes. */
record Bounds(Problems problems) {
    /** @param what how the message names the limit */
    void atMost(Entry entry, String field, double limit, String what) {
        if (entry.number(field) > limit) {
            refuse(entry, field, "is above " + what, limit);
        }
    }

    void below(Entry entry, String field, double limit, String what) {
        if (entry.number(field) >= limit) {
            refuse(entry, field, "is not below " + what, limit);
        }
    }

    private void refuse(Entry entry, String field, String why, double limit) {
        problems.add(
                entry.path(field),
                "%s %s (%s)".formatted(Numbers.plain(entry.number(field), 6), why, Numbers.plain(limit, 6)));
    }
}
