package org.bearingwatch.model.wording;

import java.util.List;
import org.bearingwatch.model.report.Text;

/** Clauses are stored in English, and differ in German by a few words. */
public final class Clauses {
    private static final List<Text> PHRASES = List.of(
            new Text("Tables ", "Tabellen "),
            new Text("Table ", "Tabelle "),
            new Text(" and ", " und "),
            new Text("1976 supplement", "Ergänzung 1976"),
            new Text("Bearingwatch: silence", "Bearingwatch: Ausfall"),
            new Text("Bearingwatch: plausibility", "Bearingwatch: Plausibilität"),
            new Text("Bearingwatch: stuck sensor", "Bearingwatch: hängender Sensor"),
            new Text("Bearingwatch: seizure", "Bearingwatch: Blockade"),
            new Text("Bearingwatch: shift", "Bearingwatch: Sprung"),
            new Text("Bearingwatch: drift", "Bearingwatch: Drift"),
            new Text("seal path", "Gleitweg der Dichtung"),
            new Text("not checked against the standard", "nicht an der Norm geprüft"),
            new Text("type test", "Erstprüfung"),
            new Text("Inspection practice for sliding gaps", "Prüfpraxis für Gleitspalte"),
            new Text("UHMWPE approvals", "UHMWPE-Zulassungen"));

    private static final String OVERRIDDEN = "overridden: ";

    private Clauses() {}

    public static Text of(String clause) {
        // What follows an override is the engineer's own reason.
        String[] parts = clause.split(OVERRIDDEN, 2);
        String german = parts[0];
        for (Text phrase : PHRASES) {
            german = german.replace(phrase.en(), phrase.de());
        }
        return new Text(clause, parts.length == 1 ? german : german + "abweichend festgelegt: " + parts[1]);
    }
}
