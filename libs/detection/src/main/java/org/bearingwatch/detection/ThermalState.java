package org.bearingwatch.detection;

import org.bearingwatch.model.diagnosis.ThermalFit;
import org.jspecify.annotations.Nullable;

/** What is remembered of one displacement sensor's relation to temperature. Hours are epoch hours. */
@StoredFields
final class ThermalState {
    /** Names the scale and the temperature source. What was learned with others is void. */
    String basis = "";

    HourlySeries positions = new HourlySeries();
    Baseline baseline = new Baseline();

    /** The end of the last window that was judged against temperature, and against the twins. */
    long judgedUpTo;

    long comparedUpTo;
    int stillDays;

    /** The baseline has taken in, or passed over, everything before this. */
    long learnedUpTo;

    /** Nothing before the last reset is looked at. */
    long resetAt;

    /** Nothing before the last fault is learned from or taken as a reference. */
    long trustedFrom;

    double shiftMm;

    /** Without the sensor's offset. */
    @Nullable
    ThermalFit fit;

    @Nullable
    Double driftMmPerYear;
}
