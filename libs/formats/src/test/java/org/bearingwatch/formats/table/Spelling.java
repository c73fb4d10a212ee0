package org.bearingwatch.formats.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.reading.Reading;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** One of the many ways to save a simulated table of a displacement and a temperature. */
final class Spelling {
    static final Bridge BRIDGE = Read.bridge(
            "{id: w, measures: displacement, bearing: A}", "{id: t, measures: deck-temperature, column: Brücke}");

    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
    private static final List<String> DATES = List.of(
            "uuuu-MM-dd",
            "dd.MM.uuuu",
            "d.M.uuuu",
            "dd.MM.uu",
            "MM/dd/uuuu",
            "M/d/uu",
            "dd/MM/uuuu",
            "uuuu/M/d",
            "dd-MMM-uuuu");
    private static final List<String> CLOCKS = List.of("HH:mm", "H:mm:ss", "HH:mm:ss.SSS", "h:mm a", "hh:mm:ss a");

    private final Random random;
    private final List<Line> lines = new ArrayList<>();

    /** In hundredths of a millimetre, and halves of a kelvin, which every unit here can spell exactly. */
    private record Line(Instant time, int position, int temperature) {}

    Spelling(long seed) {
        random = new Random(seed * 7919);
        // Over midnight, and in two cases of four over a change of the clocks.
        Instant start = Instant.parse(
                pick("2025-12-30T20:00:00Z", "2025-03-29T20:00:00Z", "2025-10-25T20:00:00Z", "2025-07-30T19:00:00Z"));
        for (int row = 0; row < 16; row++) {
            lines.add(new Line(
                    start.plusSeconds(1_800L * row),
                    row == 0 ? 1_225 : random.nextInt(-50_000, 150_000),
                    random.nextInt(-60, 90)));
        }
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    List<Reading> readings() {
        return lines.stream()
                .flatMap(line -> Stream.of(
                        new Reading("b", "w", line.time, line.position / 100.0),
                        new Reading("b", "t", line.time, line.temperature / 2.0)))
                .toList();
    }

    byte[] bytes() throws IOException {
        List<Line> ordered = new ArrayList<>(lines);
        if (random.nextBoolean()) {
            Collections.reverse(ordered);
        }
        byte[] content =
                switch (random.nextInt(6)) {
                    case 0 -> workbook(ordered);
                    case 1 -> encoded(json(ordered));
                    default -> encoded(table(ordered));
                };
        return random.nextInt(4) == 0 ? Read.gzip(content) : content;
    }

    private byte[] encoded(List<String> rows) {
        String end = pick("\n", "\r\n", "\r");
        String charset = pick("UTF-8", "UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "windows-1252");
        String mark = charset.equals("UTF-8") && random.nextBoolean() ? "\uFEFF" : "";
        return (mark + String.join(end, rows) + pick(end, "", end + end)).getBytes(Charset.forName(charset));
    }

    private List<String> table(List<Line> ordered) {
        String delimiter = pick(",", ";", "\t", "|");
        String mark = delimiter.equals(",") ? "." : pick(".", ",");
        String padding = pick("", "", " ");
        boolean quoted = random.nextInt(4) == 0;
        Function<List<String>, String> row = cells -> cells.stream()
                .map(cell -> padding + (quoted || cell.contains(delimiter) ? '"' + cell + '"' : cell) + padding)
                .collect(Collectors.joining(delimiter));
        String length = pick("mm", "m", "µm", "cm");
        String warmth = pick("°C", "°F", "K");
        Function<Line, String> position =
                line -> position(line, length).toPlainString().replace(".", mark);
        Function<Line, String> temperature =
                line -> temperature(line, warmth).toPlainString().replace(".", mark);
        Function<Instant, List<String>> time = times();
        List<String> timeHeadings = time.apply(Instant.EPOCH).size() == 2
                ? List.of("Datum", "Uhrzeit")
                : List.of(pick("time", "Timestamp", "ZEIT"));
        String w = pick("w", "W");
        String t = pick("Brücke", "BRÜCKE", "brücke");

        List<String> rows = new ArrayList<>(pick(
                List.<String>of(),
                List.of("Export of the simulated bridge", ""),
                List.of("# logger 7", "Created" + delimiter + "2026-01-05 10:00")));
        int layout = random.nextInt(3);
        if (layout == 0) {
            rows.add(row.apply(joined(timeHeadings, "Sensor", "Value", "Unit")));
            ordered.forEach(line -> {
                rows.add(row.apply(joined(time.apply(line.time), w, position.apply(line), length)));
                rows.add(row.apply(joined(time.apply(line.time), t, temperature.apply(line), warmth)));
            });
            return rows;
        }
        String withUnit = layout == 1 ? pick("%s [%s]", "%s (%s)", "%s[%s]") : "%s";
        rows.add(row.apply(
                joined(timeHeadings, withUnit.formatted(w, length), "battery", withUnit.formatted(t, warmth))));
        if (layout == 2) {
            rows.add(row.apply(joined(Collections.nCopies(timeHeadings.size(), ""), length, "V", warmth)));
        }
        for (Line line : ordered) {
            rows.add(row.apply(
                    joined(time.apply(line.time), position.apply(line), "12" + mark + "5", temperature.apply(line))));
            if (random.nextInt(10) == 0) {
                rows.add(pick("", delimiter.repeat(3)));
            }
        }
        return rows;
    }

    private static List<String> joined(List<String> first, String... rest) {
        return Stream.concat(first.stream(), Stream.of(rest)).toList();
    }

    private static BigDecimal position(Line line, String unit) {
        return BigDecimal.valueOf(line.position, 2)
                .movePointLeft(Map.of("mm", 0, "m", 3, "µm", -3, "cm", 1).get(unit));
    }

    private static BigDecimal temperature(Line line, String unit) {
        return switch (unit) {
            case "°F" -> BigDecimal.valueOf(9L * line.temperature + 320, 1);
            case "K" -> BigDecimal.valueOf(50L * line.temperature + 27_315, 2);
            default -> BigDecimal.valueOf(5L * line.temperature, 1);
        };
    }

    private Function<Instant, List<String>> times() {
        DateTimeFormatter date = DateTimeFormatter.ofPattern(
                DATES.get(random.nextInt(DATES.size())), pick(Locale.ENGLISH, Locale.GERMAN));
        DateTimeFormatter clock =
                DateTimeFormatter.ofPattern(CLOCKS.get(random.nextInt(CLOCKS.size())), Locale.ENGLISH);
        boolean split = random.nextBoolean();
        boolean endOfDay = random.nextBoolean();
        return switch (random.nextInt(10)) {
            case 0 -> time -> List.of(time.toString());
            case 1 -> time -> List.of(time.atZone(BERLIN).toOffsetDateTime().toString());
            case 2 -> time -> List.of(Long.toString(time.getEpochSecond()));
            case 3 -> time -> List.of(Long.toString(time.toEpochMilli()));
            case 4 ->
                time -> List.of(DateTimeFormatter.ofPattern("uuuuMMddHHmmss").format(time.atZone(BERLIN)));
            default ->
                time -> {
                    ZonedDateTime local = time.atZone(BERLIN);
                    List<String> parts = endOfDay && local.toLocalTime().equals(LocalTime.MIDNIGHT)
                            ? List.of(date.format(local.minusDays(1)), "24:00")
                            : List.of(date.format(local), clock.format(local));
                    return split ? parts : List.of(String.join(" ", parts));
                };
        };
    }

    private List<String> json(List<Line> ordered) {
        boolean wide = random.nextBoolean();
        boolean epoch = random.nextBoolean();
        return ordered.stream()
                .flatMap(line -> {
                    String time = epoch ? Long.toString(line.time.toEpochMilli()) : '"' + line.time.toString() + '"';
                    String one = "{\"bridge\": \"b\", \"sensor\": \"%s\", \"time\": %s, \"value\": %s}";
                    return wide
                            ? Stream.of("{\"timestamp\": %s, \"w [m]\": %s, \"Brücke\": %s}"
                                    .formatted(time, position(line, "m"), temperature(line, "°C")))
                            : Stream.of(
                                    one.formatted("w", time, position(line, "mm")),
                                    one.formatted("t", time, temperature(line, "°C")));
                })
                .toList();
    }

    private byte[] workbook(List<Line> ordered) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            if (random.nextBoolean()) {
                book.newWorksheet("Notes").value(0, 0, "Simulated");
            }
            Worksheet sheet = book.newWorksheet("Data");
            int row = random.nextInt(3);
            boolean split = random.nextBoolean();
            List<String> headings = List.of(split ? "Datum" : "No.", "Zeit", "w [cm]", "Brücke", "Remark");
            for (int column = 0; column < headings.size(); column++) {
                sheet.value(row, column, headings.get(column));
            }
            for (Line line : ordered) {
                LocalDateTime local = LocalDateTime.ofInstant(line.time, BERLIN);
                row++;
                if (split) {
                    sheet.value(row, 0, local.toLocalDate());
                    sheet.style(row, 0).format("dd.mm.yyyy").set();
                    sheet.value(row, 1, local.toLocalTime().toSecondOfDay() / 86_400.0);
                } else {
                    sheet.value(row, 0, row);
                    sheet.value(row, 1, local);
                }
                sheet.style(row, 1).format(split ? "[h]:mm" : "m/d/yy\\ h:mm;@").set();
                sheet.value(row, 2, position(line, "cm").doubleValue());
                sheet.value(row, 3, temperature(line, "°C").doubleValue());
                sheet.style(row, 3).format("[Red]0.0 \"deg\"").set();
            }
        }
        return bytes.toByteArray();
    }
}
