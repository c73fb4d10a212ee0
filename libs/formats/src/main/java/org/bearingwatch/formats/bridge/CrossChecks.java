package org.bearingwatch.formats.bridge;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.bearingwatch.formats.document.Entry;
import org.bearingwatch.formats.document.Problems;
import org.bearingwatch.formats.text.Messages;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.Labelled;
import org.bearingwatch.model.Numbers;
import org.bearingwatch.model.bridge.BearingType;
import org.bearingwatch.model.bridge.Deck;
import org.bearingwatch.model.bridge.Ids;
import org.bearingwatch.model.bridge.LimitName;
import org.bearingwatch.model.bridge.Measures;
import org.bearingwatch.model.bridge.Standard;
import org.bearingwatch.model.inspection.InspectionPlan;

/** The rules that span several fields. Each is silent about a value that has been reported already. */
final class CrossChecks {
    /** Sensors in a section are compared pair by pair. */
    private static final int MAX_SENSORS_IN_SECTION = 32;

    private static final Set<Measures> COMPARED = EnumSet.of(
            Measures.DECK_TEMPERATURE,
            Measures.TOP_TEMPERATURE,
            Measures.BOTTOM_TEMPERATURE,
            Measures.MEMBER_TEMPERATURE);

    private final JsonNode bridge;
    private final Problems problems;
    private final Set<String> bearingIds = new LinkedHashSet<>();

    CrossChecks(JsonNode bridge, Problems problems) {
        this.bridge = bridge;
        this.problems = problems;
        Entry.of(bridge, "bearings").forEach(bearing -> bearingIds.add(bearing.text("id")));
    }

    void run() {
        onlyWhere("thickOrCovered", "deck", Deck.CONCRETE);
        onlyWhere("concreteSection", "deck", Deck.CONCRETE);
        onlyWhere("shadeAirTemperatureC", "standard", Standard.EN1991_1_5);
        List.of("axes", "bearings", "sensors").forEach(list -> problems.requireDistinct(Entry.of(bridge, list), "id"));
        Entry.of(bridge, "bearings").forEach(this::checkBearing);
        Entry.of(bridge, "sensors").forEach(this::checkSensor);
        checkColumns();
        checkSections();
        Entry.of(bridge, "overrides").forEach(this::checkOverride);
        checkInspectionPlan(new Entry("", bridge).group("inspections"));
    }

    private void checkInspectionPlan(Entry plan) {
        if (plan.fields().isObject() && problems.isSound(plan.path())) {
            InspectionPlan years = Json.mapper().convertValue(plan.fields(), InspectionPlan.class);
            if (years.simpleAfterYears() >= years.mainEveryYears()) {
                problems.add(
                        plan.path("simpleAfterYears"),
                        "is %d, and must be below mainEveryYears (%d)"
                                .formatted(years.simpleAfterYears(), years.mainEveryYears()));
            }
        }
    }

    private void onlyWhere(String field, String condition, Labelled needed) {
        JsonNode value = bridge.path(field);
        boolean isSet = value.isBoolean() ? value.asBoolean() : !value.isMissingNode();
        String actual = bridge.path(condition).asText();
        if (isSet && !actual.isEmpty() && !actual.equals(needed.label())) {
            problems.add(
                    field,
                    "applies only where %s is %s, and here it is %s".formatted(condition, needed.label(), actual));
        }
    }

    private void checkBearing(Entry bearing) {
        bearing.choice("type", BearingType.class)
                .filter(type -> type != BearingType.FIXED)
                .ifPresent(type -> problems.require(
                        bearing, "expansionLengthM", "for type " + type.label() + ": the distance to the fixed point"));
        onlyOn(bearing, "potSeal", EnumSet.of(BearingType.POT, BearingType.FIXED));
        onlyOn(bearing, "slidingMaterial", EnumSet.complementOf(EnumSet.of(BearingType.ROLLER)));
        onlyOn(bearing, "design", EnumSet.complementOf(EnumSet.of(BearingType.JOINT)));
        checkCreepToCome(bearing);
        if (bearing.fields().path("initialSealPathM").asDouble() > 0) {
            onlyOn(bearing, "initialSealPathM", EnumSet.of(BearingType.POT, BearingType.FIXED));
            if (problems.isSound(bearing.path("initialSealPathM"))) {
                problems.require(
                        bearing, "diameterMm", "with initialSealPathM: the seal's path is rotation × diameter / 2");
            }
            if (bearing.text("type").equals(BearingType.FIXED.label())) {
                problems.require(
                        bearing,
                        "potSeal",
                        "with initialSealPathM: a fixed bearing counts as a pot only if it names a seal");
            }
        }
    }

    private void onlyOn(Entry bearing, String field, Set<BearingType> types) {
        bearing.choice("type", BearingType.class)
                .filter(type -> bearing.fields().has(field) && !types.contains(type))
                .ifPresent(type -> problems.add(
                        bearing.path(field),
                        "does not apply to type %s, only to %s"
                                .formatted(
                                        type.label(),
                                        types.stream().map(BearingType::label).collect(Collectors.joining(", ")))));
    }

    private void checkCreepToCome(Entry bearing) {
        double toCome = bearing.fields().path("creepAndShrinkageToComeMm").asDouble();
        double total = bearing.fields().path("creepAndShrinkageMm").asDouble();
        if (toCome > total && problems.isSound(bearing.path("creepAndShrinkageMm"))) {
            problems.add(
                    bearing.path("creepAndShrinkageToComeMm"),
                    "%s is above creepAndShrinkageMm (%s), the final shortening of which it is a part"
                            .formatted(Numbers.plain(toCome, 6), Numbers.plain(total, 6)));
        }
    }

    private void checkSensor(Entry sensor) {
        sensor.choice("measures", Measures.class)
                .filter(Measures::needsBearing)
                .ifPresent(measures ->
                        problems.require(sensor, "bearing", "for a sensor that measures " + measures.label()));
        checkBearingExists(sensor);
        checkScale(sensor);
        checkCalibrations(sensor);
        for (String field : List.of("interval", "silentAfter")) {
            if (sensor.text(field).equals(Duration.ZERO.toString())) {
                problems.add(sensor.path(field), "must be longer than zero");
            }
        }
    }

    private void checkScale(Entry calibration) {
        if (calibration.fields().path("scale").asDouble(1) == 0) {
            problems.add(calibration.path("scale"), "must not be 0: every reading would give the same value");
        }
    }

    private void checkCalibrations(Entry sensor) {
        Instant previous = Instant.MIN;
        for (Entry calibration : sensor.list("calibrations")) {
            checkScale(calibration);
            if (!calibration.text("from").isEmpty()) {
                Instant from = Instant.parse(calibration.text("from"));
                if (!from.isAfter(previous)) {
                    problems.add(calibration.path("from"), "must be later than the calibration before it");
                }
                previous = from;
            }
        }
    }

    /** One channel under two names would hide the sensor that was meant, and confirm its own spikes. */
    private void checkColumns() {
        record Channel(String column, String measures) {}
        Map<Channel, Entry> first = new HashMap<>();
        for (Entry sensor : Entry.of(bridge, "sensors")) {
            String column = sensor.text(problems.wasWritten(sensor.path("column")) ? "column" : "id");
            Entry earlier = first.putIfAbsent(new Channel(column, sensor.text("measures")), sensor);
            if (earlier != null && problems.isSound(sensor.path()) && problems.isSound(earlier.path())) {
                problems.add(
                        sensor.path("column"),
                        "sensor %s on line %d already reads %s"
                                .formatted(earlier.text("id"), problems.line(earlier.path()), Messages.quote(column)));
            }
        }
    }

    private void checkSections() {
        Map<String, Integer> sizes = new HashMap<>();
        for (Entry sensor : Entry.of(bridge, "sensors")) {
            if (sensor.choice("measures", Measures.class)
                            .filter(COMPARED::contains)
                            .isPresent()
                    && sizes.merge(sensor.text("section"), 1, Integer::sum) == MAX_SENSORS_IN_SECTION + 1) {
                problems.add(
                        sensor.path("section"),
                        "at most %d deck, top, bottom and member temperatures may share a section: name another"
                                .formatted(MAX_SENSORS_IN_SECTION));
            }
        }
    }

    private void checkOverride(Entry override) {
        LimitName limit = override.choice("limit", LimitName.class).orElse(null);
        if (limit != null && limit.perBearing()) {
            problems.require(override, "bearing", "to override " + limit.label());
        }
        if (limit != null && !limit.perBearing() && problems.wasWritten(override.path("bearing"))) {
            problems.add(override.path("bearing"), limit.label() + " holds for the whole bridge: leave bearing out");
        } else {
            checkBearingExists(override);
        }
        if (!problems.wasWritten(override.path("min")) && !problems.wasWritten(override.path("max"))) {
            problems.add(override.path(), "needs min, max or both");
        }
    }

    private void checkBearingExists(Entry entry) {
        String id = entry.text("bearing");
        boolean listIsUnusable = !bridge.has("bearings") && problems.wasWritten("bearings");
        if (!id.isEmpty() && !bearingIds.contains(id) && !listIsUnusable) {
            String hint =
                    problems.hint(id, bearingIds.stream().filter(Ids::isValid).toList());
            problems.add(entry.path("bearing"), "there is no bearing " + id + hint);
        }
    }
}
