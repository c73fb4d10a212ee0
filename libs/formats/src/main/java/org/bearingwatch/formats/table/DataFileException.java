package org.bearingwatch.formats.table;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A data file that cannot be read at all, or not without a guess. The message names the file and the cause. */
public final class DataFileException extends Exception {
    private static final long serialVersionUID = 1L;

    private final ReadOptions.@Nullable Option settledBy;

    DataFileException(String file, String cause) {
        super(file + ": " + cause);
        this.settledBy = null;
    }

    DataFileException(String file, long line, String cause) {
        this(file, line, cause, null);
    }

    DataFileException(String file, long line, String cause, ReadOptions.@Nullable Option settledBy) {
        super(file + (line > 0 ? ":" + line : "") + ": " + cause);
        this.settledBy = settledBy;
    }

    /** The option that would let the file be read. */
    public Optional<ReadOptions.Option> settledBy() {
        return Optional.ofNullable(settledBy);
    }
}
