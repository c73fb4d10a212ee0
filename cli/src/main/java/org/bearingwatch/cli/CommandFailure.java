package org.bearingwatch.cli;

/** Ends a command with a message for its user, no stack trace, and {@link Exit#UNUSABLE}. */
public final class CommandFailure extends Exception {
    private static final long serialVersionUID = 1L;

    public CommandFailure(String message) {
        super(message);
    }
}
