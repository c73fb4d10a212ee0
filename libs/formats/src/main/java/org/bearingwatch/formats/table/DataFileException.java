package org.bearingwatch.formats.table;

import java.nio.file.Path;

/** A data file that cannot be read at all, or not without a guess. The message names the file and the cause. */
public final class DataFileException extends Exception {
    private static final long serialVersionUID = 1L;

    DataFileException(Path file, String cause) {
        super(file + ": " + cause);
    }

    DataFileException(Path file, long line, String cause) {
        super(file + ":" + line + ": " + cause);
    }
}
