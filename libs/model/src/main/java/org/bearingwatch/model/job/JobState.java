package org.bearingwatch.model.job;

import org.bearingwatch.model.Labelled;

public enum JobState implements Labelled {
    QUEUED,
    RUNNING,
    DONE,
    FAILED
}
