package org.bearingwatch.model.structure;

import static java.util.Objects.requireNonNullElse;

import org.bearingwatch.model.Range;

/**
 * One action's unfactored forces on a bearing.
 *
 * @param verticalKN the least and the greatest, positive in compression
 * @param alongKN either way; likewise {@code acrossKN}
 */
public record Force(Action action, Range verticalKN, double alongKN, double acrossKN) {
    public Force {
        verticalKN = requireNonNullElse(verticalKN, new Range(0, 0));
    }
}
