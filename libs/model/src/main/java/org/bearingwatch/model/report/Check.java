package org.bearingwatch.model.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One verification. It is named by its {@code id} and {@code subject} together.
 *
 * @param id such as {@code bolts.shear}
 * @param subject a bearing, {@code bearing/connection}, an axis or the bridge
 * @param grade how well its source is known: A, B or C
 * @param working the numbers put in, a step a line; for a check that is not assessed, the reason
 * @param utilisation demand over resistance; null if either is, or if there is no resistance at all
 * @param missing the fields or data that it lacks
 * @param action what to do about it; present unless it passes
 */
public record Check(
        String id,
        String subject,
        Text title,
        String clause,
        String grade,
        Basis basis,
        String formula,
        List<Text> working,
        @Nullable Double demand,
        @Nullable Double resistance,
        String unit,
        @Nullable Double utilisation,
        Verdict verdict,
        List<String> missing,
        @Nullable Text action) {

    /** For example {@code bolts.shear B1/lower}. */
    public String key() {
        return id + " " + subject;
    }
}
