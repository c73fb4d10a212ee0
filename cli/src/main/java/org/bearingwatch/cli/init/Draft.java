package org.bearingwatch.cli.init;

import java.text.Normalizer;
import java.time.Duration;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.bearingwatch.cli.Terminal;
import org.bearingwatch.formats.table.DataColumn;
import org.bearingwatch.formats.text.Messages;
import org.bearingwatch.model.Numbers;
import org.bearingwatch.model.bridge.Ids;
import org.bearingwatch.model.bridge.Measures;
import org.jspecify.annotations.Nullable;

/** A bridge file that can be used as it is, and that says which of its lines are guesses. */
final class Draft {
    private static final int MOST_SENSORS = 500;
    private static final int MOST_TEMPERATURES = 32;
    private static final int LONGEST_COLUMN = 200;

    private final List<DataColumn> columns;
    private final ZoneId zone;
    private final StringBuilder bearings = new StringBuilder();
    private final StringBuilder sensors = new StringBuilder();
    private final StringBuilder unused = new StringBuilder();
    private final Set<String> ids = new HashSet<>();
    private int bearingCount;
    private int sensorCount;
    private int temperatures;

    Draft(List<DataColumn> found, ZoneId zone) {
        // A year of daily files has each column 365 times.
        this.columns = List.copyOf(found.stream()
                .collect(Collectors.toMap(
                        column -> column.name().toLowerCase(Locale.ROOT),
                        column -> column,
                        Draft::joined,
                        LinkedHashMap::new))
                .values());
        this.zone = zone;
        Set<String> withUnits = found.stream()
                .filter(column -> !column.unit().isEmpty())
                .map(DataColumn::file)
                .collect(Collectors.toSet());
        columns.forEach(column -> add(
                column,
                Guess.of(column, withUnits.contains(column.file()))
                        .filter(measures -> fits(column, measures))
                        .orElse(null)));
    }

    private static DataColumn joined(DataColumn one, DataColumn other) {
        boolean comparable = one.unit().equals(other.unit());
        return new DataColumn(
                one.file(),
                one.name(),
                one.unit(),
                one.baseUnit(),
                one.count() + other.count(),
                comparable ? Math.min(one.min(), other.min()) : one.min(),
                comparable ? Math.max(one.max(), other.max()) : one.max(),
                one.interval(),
                one.localTimes() || other.localTimes());
    }

    private boolean fits(DataColumn column, Measures measures) {
        return sensorCount < MOST_SENSORS
                && column.name().length() <= LONGEST_COLUMN
                && (!measures.isTemperature() || temperatures < MOST_TEMPERATURES);
    }

    String text() {
        String timeZone = columns.stream().anyMatch(DataColumn::localTimes)
                ? "timeZone: %s  # CHECK: the logger's. A fixed offset such as \"+01:00\" if it keeps no summer time"
                        .formatted(quoted(zone.getId()))
                : "# timeZone: Europe/Berlin   # only for showing times: those in the files have their zone";
        return """
                # Drafted from the columns of the data files. Lines marked CHECK are guesses or placeholders:
                # the limits are only as right as they are. docs/bridge-file.md explains every field.

                id: my-bridge               # CHECK
                name: Draft with placeholders  # CHECK: every report shows this name
                %s

                standard: din1072-1985      # CHECK: or din1072-1967, en1991-1-5
                deck: steel                 # CHECK: or composite, concrete
                settingTemperatureC: 10     # CHECK: of the structure when the deck was fixed

                # One for each sensor that needs one. Where two sensors sit on one bearing, keep one entry.
                bearings:%s

                # Calibrated value = scale × raw + offset. Displacement is in mm from the bearing's centre,
                # positive when the deck expands. A unit that a file states is converted first.
                sensors:%s
                %s""".formatted(
                timeZone,
                bearings.isEmpty() ? " []" : bearings,
                sensors.isEmpty() ? " []" : sensors,
                unused.isEmpty()
                        ? ""
                        : "\n# Columns that do not look like a bearing's or a temperature sensor:" + unused + "\n");
    }

    private void add(DataColumn column, @Nullable Measures measures) {
        if (measures == null) {
            unused.append("\n#   ")
                    .append(Messages.quote(column.name()))
                    .append(": ")
                    .append(seen(column));
            return;
        }
        sensorCount++;
        temperatures += measures.isTemperature() ? 1 : 0;
        sensors.append("\n  # %s\n  - id: %s\n    column: %s\n    measures: %s  # CHECK"
                .formatted(seen(column), quoted(id(column.name())), quoted(column.name()), measures.label()));
        if (measures.needsBearing()) {
            sensors.append("\n    bearing: ").append(addBearing());
        }
        if (measures == Measures.DISPLACEMENT) {
            sensors.append("\n    scale: 1    # CHECK: -1 if the values fall as the deck warms")
                    .append("\n    offset: 0   # CHECK: so that the bearing's centre is 0");
        }
        Duration interval = column.interval();
        if (interval != null && interval.compareTo(Duration.ofDays(30)) <= 0) {
            sensors.append("\n    interval: ").append(interval);
        }
    }

    private String addBearing() {
        String id = "B" + ++bearingCount;
        bearings.append("""

                  - id: %s
                    axis: "%d"              # CHECK: sensors on one axis are compared with each other
                    type: sliding          # CHECK: or pot, spherical, roller, elastomeric, fixed, joint
                    expansionLengthM: 100  # CHECK: the distance to the fixed point
                    # capacityMm: {min: -100, max: 100}  # CHECK: from the type plate. Without it, capacity is not checked\
                """.formatted(id, bearingCount));
        return id;
    }

    private static String seen(DataColumn column) {
        return "%s from %s to %s%s, first in %s"
                .formatted(
                        Terminal.count(column.count(), "value"),
                        Numbers.plain(column.min(), 4),
                        Numbers.plain(column.max(), 4),
                        column.unit().isEmpty() ? "" : " " + Messages.excerpt(column.unit()),
                        Messages.excerpt(column.file()));
    }

    private String id(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKC)
                .replaceAll("[^\\p{L}\\p{N}._-]+", "-")
                .replaceAll("^[._-]+|-+$", "");
        String base = Ids.isValid(plain) && plain.length() <= 58 ? plain : "sensor";
        String id = base;
        for (int number = 2; !ids.add(id.toLowerCase(Locale.ROOT)); number++) {
            id = base + "-" + number;
        }
        return id;
    }

    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(character -> {
            boolean plain = !Character.isISOControl(character)
                    && character != '"'
                    && character != '\\'
                    && character != 0x2028
                    && character != 0x2029
                    && character != 0xFFFE
                    && character != 0xFFFF;
            quoted.append(plain ? Character.toString(character) : "\\u%04x".formatted(character));
        });
        return quoted.append('"').toString();
    }
}
