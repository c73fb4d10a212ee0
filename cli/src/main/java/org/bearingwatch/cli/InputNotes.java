package org.bearingwatch.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.bearingwatch.formats.table.DataFiles;
import org.bearingwatch.formats.table.ReadReport;
import org.bearingwatch.formats.text.Messages;

/** Tells what in the data files did not become a reading. */
public final class InputNotes {
    private static final int LINES_SHOWN = 20;
    private static final int NAMES_SHOWN = 20;

    private InputNotes() {}

    /** Call it once the readings have been taken. */
    public static void print(DataFiles data, Terminal terminal) {
        List<String> notes = of(data, LINES_SHOWN);
        if (!notes.isEmpty()) {
            terminal.heading("Input");
            notes.forEach(note -> terminal.line("  " + note));
        }
    }

    public static List<String> of(DataFiles data, int linesShown) {
        ReadReport report = data.report();
        List<String> notes = new ArrayList<>();
        report.files().forEach(file -> file.notes().forEach(note -> notes.add(file.file() + ": " + note)));
        for (ReadReport.Unmapped unmapped : report.unmapped()) {
            notes.add(unmapped.file() + ": no sensor reads "
                    + listed(unmapped.columns().stream().map(Messages::quote).toList()));
        }
        List<String> missing = report.missing().entrySet().stream()
                .filter(sensor -> sensor.getValue() > 0)
                .map(sensor -> sensor.getKey() + " " + sensor.getValue())
                .toList();
        if (!missing.isEmpty()) {
            notes.add("Cells without a value: " + listed(missing));
        }
        if (data.contradictions() > 0) {
            notes.add(Terminal.count(data.contradictions(), "reading")
                    + " with the sensor and time of another, but a different value");
        }
        if (report.rejectedCount() > 0) {
            notes.add(Terminal.count(report.rejectedCount(), "line") + " skipped, wholly or in part:");
            report.rejected().stream()
                    .limit(linesShown)
                    .forEach(line -> notes.add("  " + line.file() + ":" + line.line() + ": " + line.reason()));
        }
        if (report.rejectedCount() > linesShown) {
            notes.add("  and " + (report.rejectedCount() - linesShown) + " more; check --json lists up to "
                    + ReadReport.MAX_LISTED);
        }
        return notes;
    }

    /** Ends the command if the files gave nothing to work on, and says why. */
    public static void requireReadings(DataFiles data, Terminal terminal) throws CommandFailure {
        if (!data.hasNext()) {
            print(data, terminal);
            throw new CommandFailure("The data files hold no usable reading.");
        }
    }

    public static String listed(List<String> names) {
        return names.stream().limit(NAMES_SHOWN).collect(Collectors.joining(", "))
                + (names.size() > NAMES_SHOWN ? " and " + (names.size() - NAMES_SHOWN) + " more" : "");
    }
}
