package org.bearingwatch.console.readings;

import java.util.List;
import org.bearingwatch.formats.stream.Refusal;
import org.bearingwatch.formats.stream.Submission;
import org.bearingwatch.model.reading.RejectionCause;
import org.jspecify.annotations.Nullable;

/**
 * What became of the readings of a request. Kafka has them all, the refused ones on their way to the rejected topic.
 *
 * @param refused the first {@value #MOST_LISTED} of {@code refusedCount}
 */
public record Receipt(int received, int refusedCount, List<Refused> refused) {
    static final int MOST_LISTED = 1_000;

    /** @param index its place in an array, counted from 0 */
    public record Refused(int line, @Nullable Integer index, RejectionCause cause, String reason) {
        static Refused of(Submission.Place place, Refusal refusal) {
            return new Refused(
                    place.line(), place.index() < 0 ? null : place.index(), refusal.cause(), refusal.reason());
        }
    }
}
