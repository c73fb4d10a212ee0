package org.bearingwatch.reassessment;

/** A job cannot go on now, but will by itself. The message tells people what it waits for. */
final class NotYetException extends Exception {
    private static final long serialVersionUID = 1L;

    NotYetException(String reason) {
        super(reason, null, false, false);
    }
}
