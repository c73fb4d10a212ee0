package org.bearingwatch.cli;

/** The exit codes of every command. */
public final class Exit {
    public static final int NOTHING_TO_ACT_ON = 0;
    /** A warning, a critical finding or a failed check. */
    public static final int ACT = 1;
    /** The input or the surroundings kept the command from doing its work. */
    public static final int UNUSABLE = 2;

    private Exit() {}
}
