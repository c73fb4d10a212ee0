package org.bearingwatch.console.pages;

/** @param note what it means, or how it compares; may be empty */
public record Fact(String name, String value, String note) {
    Fact(String name, String value) {
        this(name, value, "");
    }
}
