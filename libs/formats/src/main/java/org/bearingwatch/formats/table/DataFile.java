package org.bearingwatch.formats.table;

import java.nio.file.Path;

/**
 * A file to be read.
 *
 * @param name what messages call it
 * @param afterLine lines up to this one have been dealt with, and give no readings and no complaints
 * @param growing whether a logger may still be writing, so that an unfinished last line is left for the next time
 */
public record DataFile(Path path, String name, long afterLine, boolean growing) {
    public static DataFile of(Path path) {
        return named(path, path.toString());
    }

    public static DataFile named(Path path, String name) {
        return new DataFile(path, name, 0, false);
    }
}
