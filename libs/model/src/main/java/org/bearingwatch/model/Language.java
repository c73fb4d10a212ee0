package org.bearingwatch.model;

public enum Language implements Labelled {
    EN,
    DE
}
