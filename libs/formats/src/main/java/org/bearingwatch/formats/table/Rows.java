package org.bearingwatch.formats.table;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The rows of a table, empty ones left out. */
interface Rows extends Closeable {
    @Nullable
    Row next() throws IOException, DataFileException;

    /** Can be read any number of times. */
    interface Source {
        Rows open() throws IOException, DataFileException;
    }
}
