package org.bearingwatch.cli.up;

/** Why the system cannot start, in words for the person at the terminal. */
final class StartException extends Exception {
    private static final long serialVersionUID = 1L;

    StartException(String message) {
        super(message);
    }
}
