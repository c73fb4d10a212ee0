package org.bearingwatch.console.pages;

import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.wording.Quantities;

/** A figure at the head of a list. It covers everything, whatever the list is narrowed to, and leads to its items. */
public record Total(Badge badge, long count, String url) {

    public Text amount() {
        return Quantities.whole(count);
    }
}
