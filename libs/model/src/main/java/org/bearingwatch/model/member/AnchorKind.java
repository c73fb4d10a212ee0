package org.bearingwatch.model.member;

import org.bearingwatch.model.Labelled;

/** The inclined anchors of a composite girder. */
public enum AnchorKind implements Labelled {
    LOOP,
    HOOK
}
