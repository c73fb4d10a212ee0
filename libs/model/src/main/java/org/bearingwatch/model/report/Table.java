package org.bearingwatch.model.report;

import java.util.List;

/** Figures that checks draw on, such as a support's forces by action. The first column names the row. */
public record Table(Text title, String clause, List<Text> headings, List<List<Text>> rows, List<Text> notes) {}
