package org.bearingwatch.console.pages;

import org.bearingwatch.model.report.Text;

/** @param note what it means, or how it compares; may be empty */
public record Fact(Text name, Text value, Text note) {
    Fact(Text name, Text value) {
        this(name, value, Text.NONE);
    }
}
