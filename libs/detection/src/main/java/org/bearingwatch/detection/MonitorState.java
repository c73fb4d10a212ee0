package org.bearingwatch.detection;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bearingwatch.model.bridge.Description;

/** All that a {@link BridgeMonitor} remembers. It is opaque, bounded, and can be stored as JSON. */
@StoredFields
public final class MonitorState {
    Description description;
    final Map<String, SensorState> sensors = new LinkedHashMap<>();
    final Map<String, Pairing> pairings = new LinkedHashMap<>();
    final List<Episode> episodes = new ArrayList<>();

    DeckTemperature.State deckTemperature = new DeckTemperature.State();

    @JsonCreator
    MonitorState(@JsonProperty("description") Description description) {
        this.description = description;
    }
}
