package org.bearingwatch.model.structure;

import java.util.List;

/**
 * The deck as a straight beam, continuous over one more support than it has spans.
 *
 * @param carriagewayWidthM between the kerbs; of a footbridge, between the railings
 * @param depthM from the bearings to the road
 * @param heightAboveGroundM of the road, for wind
 * @param torsionallyStiff a box, and not open girders
 */
public record Structure(
        BridgeClass bridgeClass,
        List<Span> spans,
        List<Support> supports,
        double carriagewayWidthM,
        double leftFootwayM,
        double rightFootwayM,
        double depthM,
        double heightAboveGroundM,
        double noiseBarrierM,
        boolean torsionallyStiff) {}
