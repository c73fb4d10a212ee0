package org.bearingwatch.assessment;

import org.bearingwatch.model.inspection.BearingInspection;
import org.jspecify.annotations.Nullable;

/** One of the values that an inspection may have read at a bearing. */
interface HandReading {
    @Nullable
    Double of(BearingInspection found);
}
