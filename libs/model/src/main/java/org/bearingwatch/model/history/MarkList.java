package org.bearingwatch.model.history;

import java.util.List;
import org.bearingwatch.model.reading.Mark;

/**
 * The marks that overlap a range, oldest first.
 *
 * @param truncated whether later ones were left out
 */
public record MarkList(List<Mark> items, boolean truncated) {}
