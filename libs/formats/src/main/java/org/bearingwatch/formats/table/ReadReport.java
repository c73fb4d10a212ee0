package org.bearingwatch.formats.table;

import java.util.List;
import java.util.Map;

/**
 * What in the files did not become a reading.
 *
 * @param rejected the first {@value #MAX_LISTED} of {@code rejectedCount} lines that were wholly or partly unusable
 * @param missing for each sensor's id, the cells that stood for no value
 */
public record ReadReport(
        List<RejectedLine> rejected, long rejectedCount, Map<String, Long> missing, List<Unmapped> unmapped) {
    public static final int MAX_LISTED = 1_000;

    public record RejectedLine(String file, long line, String reason) {}

    /** Headings, or names in a long table, that belong to no sensor. */
    public record Unmapped(String file, List<String> columns) {}
}
