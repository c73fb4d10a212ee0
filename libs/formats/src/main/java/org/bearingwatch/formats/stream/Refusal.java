package org.bearingwatch.formats.stream;

import org.bearingwatch.model.reading.RejectionCause;

/** Why a submission is no usable reading. */
public record Refusal(RejectionCause cause, String reason) implements Admission {
    static Refusal malformed(String reason) {
        return new Refusal(RejectionCause.MALFORMED, reason);
    }
}
