package org.bearingwatch.formats.table;

import java.util.List;
import java.util.Map;

/**
 * How the files were read, and what in them did not become a reading.
 *
 * @param rejected the first {@value #MAX_LISTED} of {@code rejectedCount} lines that were wholly or partly unusable
 * @param missing for each sensor's id, the cells that stood for no value
 */
public record ReadReport(
        List<FileRead> files,
        List<RejectedLine> rejected,
        long rejectedCount,
        Map<String, Long> missing,
        List<Unmapped> unmapped) {

    public static final int MAX_LISTED = 1_000;

    /**
     * @param lastLine the {@link DataFile#afterLine()} with which to go on when it has grown. 0 where lines cannot be
     *     counted so, and the whole file must be read again
     * @param notes on units, such as a conversion
     */
    public record FileRead(String file, DataFormat format, long readings, long lastLine, List<String> notes) {}

    public record RejectedLine(String file, long line, String reason) {}

    /** Headings, or names in a long table, that belong to no sensor. */
    public record Unmapped(String file, List<String> columns) {}
}
