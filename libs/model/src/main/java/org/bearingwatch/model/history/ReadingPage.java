package org.bearingwatch.model.history;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** @param next the {@code from} of the following page; null on the last */
public record ReadingPage(
        List<StoredReading> items, @Nullable Instant next) {}
