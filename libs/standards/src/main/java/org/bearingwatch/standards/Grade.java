package org.bearingwatch.standards;

/** How well a figure is sourced. */
public enum Grade {
    A("read in the standard's text"),
    B("taken from a secondary source"),
    C("not checked against the standard");

    private final String meaning;

    Grade(String meaning) {
        this.meaning = meaning;
    }

    public String meaning() {
        return meaning;
    }

    /** A result is as well sourced as its weakest input. */
    public Grade weaker(Grade other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
