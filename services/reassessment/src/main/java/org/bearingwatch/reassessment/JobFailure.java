package org.bearingwatch.reassessment;

/** Trying again would not help. The message tells people why. */
final class JobFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    JobFailure(String reason) {
        super(reason);
    }
}
