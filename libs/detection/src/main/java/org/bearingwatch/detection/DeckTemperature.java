package org.bearingwatch.detection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.bearingwatch.model.bridge.Measures;
import org.bearingwatch.model.bridge.Sensor;
import org.bearingwatch.model.diagnosis.TemperatureSource;
import org.jspecify.annotations.Nullable;

/** One hourly deck temperature from the best sensors that a bridge has. */
final class DeckTemperature {
    /** How long the others wait for a sensor that is behind. */
    private static final int PATIENCE_HOURS = 6;

    private static final double OUTLIER_K = 6;
    private static final double OFFSET_SHARE = 0.01;

    private final TemperatureSource source;
    private final List<Input> inputs = new ArrayList<>();
    private final State state;
    private final List<Consumer<Correction>> correctionListeners = new ArrayList<>();
    private final List<Runnable> listeners = new ArrayList<>();

    @StoredFields
    static final class State {
        /** Names the sensors. What was learned against another is void. */
        String basis = "";

        final HourlySeries combined = new HourlySeries();
        final Map<String, HourlySeries> inputs = new LinkedHashMap<>();

        /** What each sensor usually reads above the combination, so that losing one causes no step. */
        final Map<String, Double> offsets = new LinkedHashMap<>();
    }

    private record Input(String id, HourlySeries hours, SensorHealth health) {
        /** A value that keeps repeating may yet turn out to be a stuck sensor's. */
        long settledUpTo() {
            return Math.min(hours.end(), HourlySeries.hourOf(health.doubtfulFrom()));
        }
    }

    private DeckTemperature(Wiring wiring, TemperatureSource source, List<Channel> channels) {
        this.source = source;
        this.state = wiring.temperatureState(
                channels.stream().map(Channel::sensor).map(Sensor::id).sorted().collect(Collectors.joining(" ")));
        for (Channel channel : channels) {
            String id = channel.sensor().id();
            Input input =
                    new Input(id, state.inputs.computeIfAbsent(id, key -> new HourlySeries()), wiring.health(channel));
            inputs.add(input);
            channel.listen(new Channel.Listener() {
                @Override
                public void live(Point value) {
                    take(input, value, channel.longestBridgedGap());
                }

                @Override
                public void corrected(Correction correction) {
                    correct(input, correction, channel.longestBridgedGap());
                }
            });
        }
    }

    static @Nullable DeckTemperature of(Wiring wiring) {
        List<Channel> deck = wiring.measuring(Measures.DECK_TEMPERATURE);
        if (!deck.isEmpty()) {
            return new DeckTemperature(wiring, TemperatureSource.DECK, deck);
        }
        List<Channel> top = wiring.measuring(Measures.TOP_TEMPERATURE);
        List<Channel> bottom = wiring.measuring(Measures.BOTTOM_TEMPERATURE);
        List<Channel> structure = new ArrayList<>(top);
        structure.addAll(bottom);
        if (!top.isEmpty() && !bottom.isEmpty()) {
            return new DeckTemperature(wiring, TemperatureSource.TOP_AND_BOTTOM, structure);
        }
        structure.addAll(wiring.measuring(Measures.MEMBER_TEMPERATURE));
        if (!structure.isEmpty()) {
            return new DeckTemperature(wiring, TemperatureSource.OTHER_STRUCTURE, structure);
        }
        List<Channel> air = wiring.measuring(Measures.AIR_TEMPERATURE);
        return air.isEmpty() ? null : new DeckTemperature(wiring, TemperatureSource.AIR, air);
    }

    private void take(Input input, Point point, long longestGap) {
        if (input.health().fault() == null) {
            input.hours().add(point, longestGap);
        } else {
            input.hours().blankFrom(HourlySeries.hourOf(input.health().faultFrom()));
        }
        if (input.settledUpTo() > state.combined.end()) {
            advance();
        }
    }

    /** A sensor's share in a combination is no longer known, so that becomes a gap. */
    private void correct(Input input, Correction correction, long longestGap) {
        input.hours().correct(correction, longestGap);
        if (inputs.size() == 1) {
            state.combined.correct(correction, longestGap);
        } else {
            state.combined.blankFrom(HourlySeries.hourOf(correction.start()));
            state.offsets.remove(input.id());
        }
        correctionListeners.forEach(listener -> listener.accept(correction));
    }

    void listenForCorrections(Consumer<Correction> listener) {
        correctionListeners.add(listener);
    }

    private void advance() {
        long slowest = Long.MAX_VALUE;
        long fastest = 0;
        long earliest = Long.MAX_VALUE;
        for (Input input : inputs) {
            slowest = Math.min(slowest, input.settledUpTo());
            fastest = Math.max(fastest, input.settledUpTo());
            earliest = input.hours().end() > state.combined.end()
                    ? Math.min(earliest, input.hours().start())
                    : earliest;
        }
        long upTo = Math.max(slowest, fastest - PATIENCE_HOURS);
        long from = Math.max(state.combined.end(), earliest);
        if (from < upTo) {
            for (long hour = from; hour < upTo; hour++) {
                state.combined.put(hour, combine(hour));
            }
            inputs.forEach(input -> input.hours().dropBefore(upTo));
            listeners.forEach(Runnable::run);
        }
    }

    private double combine(long hour) {
        int count = inputs.size();
        double[] read = new double[count];
        double[] corrected = new double[count];
        for (int index = 0; index < count; index++) {
            Input input = inputs.get(index);
            read[index] = hour < input.settledUpTo() ? input.hours().at(hour) : Double.NaN;
            corrected[index] = read[index] - state.offsets.getOrDefault(input.id(), Double.NaN);
        }
        if (Stats.count(corrected, 0, count) >= 3) {
            double median = Stats.median(corrected, 0, count);
            double[] agreeing = Arrays.stream(corrected)
                    .map(value -> Math.abs(value - median) > OUTLIER_K ? Double.NaN : value)
                    .toArray();
            corrected = Stats.count(agreeing, 0, count) > 0 ? agreeing : corrected;
        }
        boolean anyKnown = Stats.count(corrected, 0, count) > 0;
        double combined = Stats.mean(anyKnown ? corrected : read, 0, count);
        for (int index = 0; index < count; index++) {
            String id = inputs.get(index).id();
            if (!Double.isNaN(corrected[index])) {
                state.offsets.merge(id, OFFSET_SHARE * (corrected[index] - combined), Double::sum);
            } else if (!Double.isNaN(read[index])) {
                state.offsets.putIfAbsent(id, read[index] - combined);
            }
        }
        return combined;
    }

    /** Called whenever more hours are known. */
    void listen(Runnable listener) {
        listeners.add(listener);
    }

    HourlySeries hours() {
        return state.combined;
    }

    String basis() {
        return state.basis;
    }

    TemperatureSource source() {
        return source;
    }

    List<String> sensors() {
        return inputs.stream().map(Input::id).toList();
    }
}
