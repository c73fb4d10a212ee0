package org.bearingwatch.formats.table;

import org.bearingwatch.model.Labelled;

/** What a file was recognised as, by its content. */
public enum DataFormat implements Labelled {
    /** CSV or TSV. */
    TABLE,
    TOA5,
    HOBO,
    DWD,
    CATMAN,
    XLSX,
    JSON
}
