package org.bearingwatch.reports;

import org.bearingwatch.model.Labelled;

public enum Language implements Labelled {
    EN,
    DE
}
